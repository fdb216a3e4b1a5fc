package org.nacre.book.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.PriceGuard;

/** What the book keeps for an order that is hidden, held short of its limit, a reserve order or an option. */
final class Placement {
    long working;
    long display;
    long cap;
    long turn;

    @Nullable
    Piece reserve;

    @Nullable
    PriceGuard protection;

    boolean inPostOnlyPriceProcess;

    /** The orders that the market holds back in the same way, while this one is among them. */
    @Nullable
    Cohort cohort;

    final Heap.Node retreat;
    final Heap.Node advance;

    Placement(BookOrder order) {
        working = order.limit;
        display = order.limit;
        cap = order.limit;
        turn = order.timestamp;
        retreat = new Heap.Node(order);
        advance = new Heap.Node(order);
    }

    /**
     * Both prices as one number, to compare with a {@link Policy#ceiling}. They are at most a tick apart and never move
     * in opposite ways, so their sum rises with any advance and falls with any retreat.
     */
    long rank() {
        return display == Keys.NONE ? working : working + display;
    }

    /** Whether it is short of its cap. */
    boolean mayAdvance() {
        return (display == Keys.NONE ? working : display) < cap;
    }

    /** Whether it works at a price that it does not display. A display price backs away from the bands alone. */
    boolean mayRetreat() {
        return working != display;
    }
}
