package org.nacre.book.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.nacre.model.Port;
import org.nacre.model.internal.OpenOrder;

/**
 * The order objects of one port: those that rest, and finished ones that wait to be used again. Reuse keeps a busy book in
 * few pages of memory, and a port's resting orders can be found without looking at anyone else's.
 */
public final class PortOrders {
    private static final int SMALLEST_BATCH = 4;
    private static final int LARGEST_BATCH = 1024;

    /** Unused objects are let go when there are more than this, plus three for each that is in use. */
    private static final int UNUSED_ALLOWANCE = 256;

    private Port port;
    private BookOrder[] all = {};
    private int size;

    /** Those of them that are unused, the most recently used last. */
    private BookOrder[] unused = {};

    private int unusedCount;

    public PortOrders(Port port) {
        this.port = port;
    }

    public Port port() {
        return port;
    }

    /** The port's settings have changed. */
    public void set(Port changed) {
        port = changed;
    }

    public boolean isEmpty() {
        return unusedCount == size;
    }

    /** The port's resting orders on all books, in no useful order. */
    public Stream<OpenOrder> resting() {
        return Arrays.stream(all, 0, size).filter(BookOrder::isListed).map(BookOrder::asValue);
    }

    /** An object for an order that comes in. Until the next such call, a finished order's object stays as it was. */
    BookOrder unusedOrder() {
        if (unusedCount == 0) {
            makeBatch();
        }
        return unused[--unusedCount];
    }

    void giveBack(BookOrder order) {
        unused[unusedCount++] = order;
        if (unusedCount > UNUSED_ALLOWANCE + 3 * (size - unusedCount)) {
            dropUnused();
        }
    }

    /** Objects that are made together lie together in memory. */
    private void makeBatch() {
        int end = size + min(max(SMALLEST_BATCH, size / 2), LARGEST_BATCH);
        if (end > all.length) {
            all = Arrays.copyOf(all, end + size / 2);
            unused = new BookOrder[all.length];
        }
        for (; size < end; size++) {
            all[size] = new BookOrder(this);
            unused[unusedCount++] = all[size];
        }
    }

    private void dropUnused() {
        Set<BookOrder> dropped = Sets.newIdentityHashSet();
        dropped.addAll(Arrays.asList(unused).subList(0, unusedCount));
        all = Arrays.stream(all, 0, size)
                .filter(order -> !dropped.contains(order))
                .toArray(BookOrder[]::new);
        size = all.length;
        unused = new BookOrder[size];
        unusedCount = 0;
    }
}
