package org.nacre.book.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Instrument;
import org.nacre.model.Side;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.TickGrid;

/** The resting orders of one side, and the outside market as it bears on them. Prices are {@link Keys}. */
final class BookSide {
    final Book book;
    final Side side;
    final BookSide contra;
    final TickGrid ticks;
    final long roundLot;
    final Ladder displayed;
    final Ladder hidden;
    final Ladder suspended;
    final Watchlist watchlist = new Watchlist();

    /** This side's away quote. */
    long away = Keys.NONE;

    long awaySize;

    /** The other side's away quote, which an order here may lock but not cross. */
    long awayLock = Keys.UNBOUNDED;

    long belowAwayLock = Keys.UNBOUNDED;
    long band = Keys.UNBOUNDED;
    boolean shortSaleRestricted;

    /** Whether a piece that locks or crosses the other side has come, gone or shrunk since {@link Unblocking} looked. */
    boolean lockChanged;

    /** The other side's best working price, as one of this side. */
    private long contraLock = Keys.UNBOUNDED;

    /** Makes the bids, and the offers as their {@link #contra}. */
    BookSide(Book book, Instrument instrument) {
        this(book, instrument, Side.BUY, null);
    }

    private BookSide(Book book, Instrument instrument, Side side, @Nullable BookSide contra) {
        this.book = book;
        this.side = side;
        this.ticks = TickGrid.of(instrument.ticks());
        this.roundLot = instrument.roundLot();
        this.displayed = new Ladder(this, ticks, true);
        this.hidden = new Ladder(this, ticks, false);
        this.suspended = new Ladder(this, ticks, false);
        this.contra = contra == null ? new BookSide(book, instrument, side.opposite(), this) : contra;
    }

    void setAway(long key, long size) {
        away = key;
        awaySize = size;
        contra.awayLock = -key;
        contra.belowAwayLock = ticks.below(-key);
    }

    long bestWorking() {
        return -contra.contraLock;
    }

    void bestChanged() {
        contra.contraLock = -max(displayed.bestKey(), hidden.bestKey());
    }

    /** The best display price, even of less than a round lot. */
    long bestDisplay() {
        Level best = displayed.best();
        return best == null ? Keys.NONE : best.bestDisplay();
    }

    /** This exchange's quote: the best display price at which the shares shown there or better make a round lot. */
    long quote() {
        long size = 0;
        for (Level level = displayed.best(); level != null; level = LevelTree.after(level)) {
            size += level.size();
            if (size >= roundLot) {
                return size - level.slidSize() >= roundLot ? level.key() : level.slidDisplay();
            }
        }
        return Keys.NONE;
    }

    long nationalBest() {
        return max(away, quote());
    }

    /** Whether an order here at this price would lock or cross one on the other side. */
    boolean meetsContra(long key) {
        return key >= contraLock;
    }

    /** Gives an order its place by its prices: behind all others there, or where its timestamp belongs. */
    void add(BookOrder order, boolean byTimestamp) {
        int shown = ReserveQuantity.slice(order);
        addFront(order, shown, byTimestamp);
        if (shown < order.open()) {
            addReserve(order, order.open() - shown);
        }
    }

    void addFront(BookOrder order, int size, boolean byTimestamp) {
        long key = order.working();
        (!order.isHidden() ? displayed : key == Keys.NONE ? suspended : hidden).add(order, size, key, byTimestamp);
        lockChanged |= meetsContra(key);
        if (!order.isPlain()) {
            watchlist.watch(order);
        }
    }

    void addReserve(BookOrder order, int size) {
        hidden.add(order.placement().newReserve(), size, order.working(), false);
    }

    /** Sends a slice to the back of its level with shares from the reserve. */
    void refill(BookOrder slice, Piece reserve, int shares) {
        int size = slice.size() + shares;
        remove(slice);
        takeShares(reserve, shares);
        displayed.add(slice, size, slice.working(), false);
    }

    /** Takes an order off its levels. It keeps its prices, which decide where it may go next. */
    void lift(BookOrder order) {
        remove(order);
        if (!order.isPlain()) {
            Piece reserve = order.reserve();
            if (reserve != null) {
                remove(reserve);
            }
            watchlist.forget(order.placement());
        }
    }

    /** A resting order has so many shares fewer. They come off its reserve first, and it keeps its place. */
    void shrink(BookOrder order, int shares) {
        Piece reserve = order.reserve();
        int fromReserve = reserve == null ? 0 : min(shares, reserve.size());
        if (reserve != null && fromReserve > 0) {
            takeShares(reserve, fromReserve);
        }
        takeShares(order, shares - fromReserve);
    }

    /** Takes shares off one piece, and the piece off the book if they are all that it has. */
    void takeShares(Piece piece, int shares) {
        if (shares == piece.size()) {
            remove(piece);
        } else {
            noteChange(piece);
            piece.level().shrink(piece, shares);
            piece.level().ladder.reindex(piece);
        }
        // The index also knows each order's open shares, by its first piece.
        BookOrder order = piece.order();
        if (piece.isReserve() && order.isQueued()) {
            order.level().ladder.reindex(order);
        }
    }

    private void remove(Piece piece) {
        if (piece.isQueued()) {
            noteChange(piece);
            piece.level().ladder.remove(piece);
        }
    }

    private void noteChange(Piece piece) {
        if (meetsContra(piece.key())) {
            lockChanged = true;
        }
    }
}
