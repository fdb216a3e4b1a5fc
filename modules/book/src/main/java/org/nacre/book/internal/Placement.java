package org.nacre.book.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;

/** What the book keeps for an order that is hidden, held short of its limit, a reserve order or an option. */
final class Placement {
    // Its entries in the heaps by which the book finds the orders that must move.
    private final Heap.Node retreat;
    private final Heap.Node advance;
    private Heap.@Nullable Node retreatWithQuote;
    private @Nullable WatchGroup group;

    private long working;
    private long display;
    private long slideLimit;
    private long turn;
    private @Nullable Piece reserve;
    private Optional<Collar> protection = Optional.empty();
    private boolean inPostOnlyPriceProcess;

    Placement(BookOrder order) {
        price(order.limit(), order.limit(), order.limit());
        turn = order.timestamp();
        retreat = new Heap.Node(order);
        advance = new Heap.Node(order);
    }

    long working() {
        return working;
    }

    long display() {
        return display;
    }

    long slideLimit() {
        return slideLimit;
    }

    void price(long newWorking, long newDisplay, long newSlideLimit) {
        working = newWorking;
        display = newDisplay;
        slideLimit = newSlideLimit;
    }

    /**
     * Both prices as one number, to compare with a {@link Policy#ceiling}. They are at most a tick apart and never move
     * in opposite ways, so their sum rises with any advance and falls with any retreat.
     */
    long rank() {
        return display == Keys.NONE ? working : working + display;
    }

    /** Whether it is short of its slide limit. */
    boolean mayAdvance() {
        return (display == Keys.NONE ? working : display) < slideLimit;
    }

    /** Whether it works at a price that it does not display. A display price backs away from the bands alone. */
    boolean mayRetreat() {
        return working != display;
    }

    long turn() {
        return turn;
    }

    void beginTurn(long now) {
        turn = now;
    }

    @Nullable
    Piece reserve() {
        return reserve;
    }

    Piece newReserve() {
        reserve = new Reserve(retreat.order);
        return reserve;
    }

    Optional<Collar> protection() {
        return protection;
    }

    void protect(Optional<Collar> limit) {
        protection = limit;
    }

    boolean isInPostOnlyPriceProcess() {
        return inPostOnlyPriceProcess;
    }

    void setInPostOnlyPriceProcess(boolean held) {
        inPostOnlyPriceProcess = held;
    }

    @Nullable
    WatchGroup group() {
        return group;
    }

    void setGroup(@Nullable WatchGroup watchers) {
        group = watchers;
    }

    Heap.Node advance() {
        return advance;
    }

    /** Its entry for a retreat. A primary peg has a second one, which this takes out of its heap. */
    Heap.Node retreat() {
        if (retreatWithQuote != null) {
            retreatWithQuote.leave();
        }
        return retreat;
    }

    Heap.Node retreatWithQuote() {
        if (retreatWithQuote == null) {
            retreatWithQuote = new Heap.Node(retreat.order);
        }
        return retreatWithQuote;
    }
}
