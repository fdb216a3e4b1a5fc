package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

/**
 * Brings every resting order to the prices that the market now gives it. It repeats the first of four steps that has
 * something to do: a pass of retreats, the oldest advance, one {@link Unblocking}, one cancel by {@link NoDisplayedLock}.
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

    /** Returns whether any order may yet move or take. If none may, only new market data or a newly placed order can change that. */
    boolean settle() {
        do {
            collect();
        } while (retreat() || advance() || Unblocking.step(book) || NoDisplayedLock.step(book));
        return !book.bids.watchlist.isEmpty()
                || !book.offers.watchlist.isEmpty()
                || book.bids.meetsContra(book.bids.bestWorking());
    }

    void outsideChanged() {
        outsideChanged = true;
    }

    /** Displayed orders are not watched for the bands: those that a band has passed are the top of the ladder. */
    void bandChanged(BookSide own) {
        for (Piece piece = own.displayed.behind(null);
                piece != null && piece.key() > own.band;
                piece = own.displayed.behind(piece)) {
            mayRetreat(piece.order());
        }
    }

    void mayRetreat(BookOrder order) {
        long timestamp = order.timestamp();
        (timestamp > passFrom && timestamp <= passTo ? retreatingNow : retreatingNext)
                .add(order.placement().retreat(), timestamp);
    }

    void mayAdvance(BookOrder order) {
        advancing.add(order.placement().advance(), order.timestamp());
    }

    private boolean retreat() {
        if (retreatingNext.isEmpty()) {
            return false;
        }
        Heap due = retreatingNext;
        retreatingNext = retreatingNow;
        retreatingNow = due;
        passTo = book.timestamps.last();
        while (!due.isEmpty()) {
            BookOrder order = due.poll().order;
            passFrom = order.timestamp();
            if (order.working() > order.own().band
                    || ceiling(order) < order.placement().rank()) {
                book.retreat(order);
                collect();
            } else {
                requireNonNull(order.placement().group()).watchRetreat(order);
            }
        }
        passFrom = Long.MAX_VALUE;
        return true;
    }

    private boolean advance() {
        while (!advancing.isEmpty()) {
            BookOrder order = advancing.poll().order;
            if (ceiling(order) > order.placement().rank()) {
                book.advance(order);
                return true;
            }
            requireNonNull(order.placement().group()).watchAdvance(order);
        }
        return false;
    }

    private long ceiling(BookOrder order) {
        return book.policy.ceiling(order.instructions(), order.own());
    }

    /** If the market has changed, finds the orders that it has left on the wrong side of their ceiling. */
    private void collect() {
        boolean bidsChanged = topChanged(book.bids, 0);
        boolean offersChanged = topChanged(book.offers, 3);
        if (bidsChanged || offersChanged || outsideChanged) {
            outsideChanged = false;
            book.bids.lockChanged = true;
            book.bids.watchlist.collect(book.bids, this);
            book.offers.watchlist.collect(book.offers, this);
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
