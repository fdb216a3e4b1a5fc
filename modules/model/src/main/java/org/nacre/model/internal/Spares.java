package org.nacre.model.internal;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The objects of one side's finished orders, for new orders to use. That keeps a busy book in few pages of memory. An
 * order is made only as a command begins, so until a command ends, the orders that it finished stay as they were.
 */
public final class Spares {
    private static final int BATCH = 32;
    private static final int MOST = 1 << 16;

    private OpenOrder[] orders = new OpenOrder[BATCH];
    private int count;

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

    /** Makes a batch, which lies together in memory. */
    public void stock(Supplier<OpenOrder> maker) {
        for (int i = 0; i < BATCH; i++) {
            keep(maker.get());
        }
    }

    public OpenOrder take() {
        return orders[--count];
    }
}
