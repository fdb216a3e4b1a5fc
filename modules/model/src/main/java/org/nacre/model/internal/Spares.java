package org.nacre.model.internal;

import static java.lang.Math.min;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The objects of one side's finished orders, for new orders to use. That keeps a busy book in few pages of memory. An
 * order is made only as a command begins, so until a command ends, the orders that it finished stay as they were.
 */
public final class Spares {
    private static final int SMALLEST_BATCH = 4;
    private static final int LARGEST_BATCH = 1024;
    private static final int MOST = 1 << 16;

    private OpenOrder[] orders = new OpenOrder[SMALLEST_BATCH];
    private int count;
    private int batch = SMALLEST_BATCH;

    void keep(OpenOrder order) {
        if (count == orders.length) {
            if (count == MOST) {
                return;
            }
            orders = Arrays.copyOf(orders, 2 * count);
        }
        orders[count++] = order;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** Makes a batch, which lies together in memory, and is larger than the last. */
    public void stock(Supplier<OpenOrder> maker) {
        for (int i = 0; i < batch; i++) {
            keep(maker.get());
        }
        batch = min(2 * batch, LARGEST_BATCH);
    }

    public OpenOrder take() {
        return orders[--count];
    }
}
