package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * Brings every resting order to the prices that the market now gives it. It repeats the first of four steps that has
 * something to do: a pass of retreats, the oldest advance, one unblocking, one cancel in a displayed lock.
 */
final class Settling {
    private final Book book;

    // Orders that the market may have moved, oldest timestamp first. Each is judged again when its turn comes.
    private Heap retreatingNow = new Heap();
    private Heap retreatingNext = new Heap();
    private final Heap advancing = new Heap();

    // The timestamps that the pass of retreats under way has still to visit.
    private long passFrom = Long.MAX_VALUE;
    private long passTo;

    // What the ceilings depend on, as it stood when they were last worked out.
    private final long[] seen = new long[6];
    private boolean outsideChanged = true;

    Settling(Book book) {
        this.book = book;
    }

    void outsideChanged() {
        outsideChanged = true;
    }

    /** Displayed orders are not watched for the bands: those that a band has passed are the top of the ladder. */
    void bandsChanged(BookSide own) {
        outsideChanged = true;
        for (Piece piece = own.displayed.behind(null);
                piece != null && piece.level().key > own.band;
                piece = own.displayed.behind(piece)) {
            retreatingNext.add(piece.order().placement().retreat, piece.order().timestamp);
        }
    }

    void settle() {
        do {
            collect();
        } while (retreat() || advance() || Unblocking.step(book) || NoDisplayedLock.step(book));
    }

    private boolean retreat() {
        if (retreatingNext.isEmpty()) {
            return false;
        }
        Heap due = retreatingNext;
        retreatingNext = retreatingNow;
        retreatingNow = due;
        passTo = book.ledger.lastTimestamp();
        while (!due.isEmpty()) {
            BookOrder order = due.poll().order;
            Placement placement = order.placement();
            passFrom = order.timestamp;
            if (placement.working > order.own.band || ceiling(order) < placement.rank()) {
                book.retreat(order);
                collect();
            } else {
                requireNonNull(placement.cohort).watchRetreat(placement);
            }
        }
        passFrom = Long.MAX_VALUE;
        return true;
    }

    private boolean advance() {
        while (!advancing.isEmpty()) {
            BookOrder order = advancing.poll().order;
            Placement placement = order.placement();
            if (ceiling(order) > placement.rank()) {
                book.advance(order);
                return true;
            }
            requireNonNull(placement.cohort).watchAdvance(placement);
        }
        return false;
    }

    private long ceiling(BookOrder order) {
        return book.policy.ceiling(order.instructions, order.own);
    }

    /** If the market has changed, finds the orders that it has left on the wrong side of their ceiling. */
    private void collect() {
        boolean bidsChanged = topChanged(book.bids, 0);
        boolean offersChanged = topChanged(book.offers, 3);
        if (bidsChanged || offersChanged || outsideChanged) {
            outsideChanged = false;
            collect(book.bids);
            collect(book.offers);
        }
    }

    private void collect(BookSide own) {
        Unblocking.marketChanged(own);
        List<Cohort> cohorts = own.watchlist.cohorts();
        for (int i = 0; i < cohorts.size(); i++) {
            Cohort cohort = cohorts.get(i);
            long ceiling = book.policy.ceiling(cohort.instructions, own);
            while (cohort.mayRetreat.hasKeyBelow(-ceiling)) {
                Heap.Node node = cohort.mayRetreat.poll();
                long timestamp = node.order.timestamp;
                (timestamp > passFrom && timestamp <= passTo ? retreatingNow : retreatingNext).add(node, timestamp);
            }
            while (cohort.mayAdvance.hasKeyBelow(ceiling)) {
                Heap.Node node = cohort.mayAdvance.poll();
                advancing.add(node, node.order.timestamp);
            }
        }
    }

    private boolean topChanged(BookSide side, int at) {
        long working = side.displayed.bestKey();
        long display = side.bestDisplay();
        long quote = side.quote();
        boolean changed = seen[at] != working || seen[at + 1] != display || seen[at + 2] != quote;
        seen[at] = working;
        seen[at + 1] = display;
        seen[at + 2] = quote;
        return changed;
    }
}
