package org.nacre.replay.internal.book;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.replay.flow.Shares;

/** The recorded orders at one price, in the order in which the recording added them. */
final class RecordedLevel {
    final Side side;
    final Price price;
    final long rank;
    final boolean onTick;

    /** The shares that the recording has here, whatever the user's orders took. */
    long total;

    /** Whether some of its orders may be {@link RecordedOrder.Place#UNSEEN}. */
    boolean outOfView;

    @Nullable
    RecordedOrder oldest;

    @Nullable
    RecordedOrder newest;

    private int unnamed;

    RecordedLevel(Side side, Price price) {
        this.side = side;
        this.price = price;
        rank = Shares.rank(side, price);
        onTick = ReplayEngine.TICKS.isValid(price);
    }

    void append(RecordedOrder order) {
        order.older = newest;
        if (newest == null) {
            oldest = order;
        } else {
            newest.newer = order;
        }
        newest = order;
        unnamed += order.named ? 0 : 1;
    }

    void unlink(RecordedOrder order) {
        if (order.older == null) {
            oldest = order.newer;
        } else {
            order.older.newer = order.newer;
        }
        if (order.newer == null) {
            newest = order.older;
        } else {
            order.newer.older = order.older;
        }
        order.older = null;
        order.newer = null;
        unnamed -= order.named ? 0 : 1;
    }

    /** Returns the oldest or the newest of the orders that have no id, if there is one. */
    @Nullable
    RecordedOrder unnamed(boolean fromFront) {
        RecordedOrder order = unnamed == 0 ? null : fromFront || isOnlyUnnamed(oldest) ? oldest : newest;
        while (order != null && order.named) {
            order = fromFront ? order.newer : order.older;
        }
        return order;
    }

    List<RecordedOrder> orders() {
        List<RecordedOrder> orders = new ArrayList<>();
        for (RecordedOrder order = oldest; order != null; order = order.newer) {
            orders.add(order);
        }
        return orders;
    }

    private boolean isOnlyUnnamed(@Nullable RecordedOrder order) {
        return unnamed == 1 && order != null && !order.named;
    }
}
