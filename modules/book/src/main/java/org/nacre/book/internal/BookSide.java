package org.nacre.book.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Instrument;
import org.nacre.model.Side;
import org.nacre.model.internal.Keys;
import org.nacre.pricing.internal.TickGrid;

/** The resting orders of one side, and the outside market as it bears on them. */
final class BookSide {
    final Side side;
    final BookSide contra;
    final TickGrid ticks;
    final long roundLot;
    final Ladder displayed = new Ladder(this);
    final Ladder hidden = new Ladder(this);
    final Ladder suspended = new Ladder(this);
    final Watchlist watchlist = new Watchlist();

    /** This side's away quote. */
    long away = Keys.NONE;

    long awaySize;
    private long bestWorking = Keys.NONE;

    /** The other side's away quote, which an order here may lock but not cross, and the tick below it. */
    long awayLock = Keys.UNBOUNDED;

    long belowAwayLock = Keys.UNBOUNDED;
    long band = Keys.UNBOUNDED;
    boolean shortSaleRestricted;

    /** Set by {@link Unblocking}: no order here can take, and none of the orders that decided so has changed since. */
    boolean knownBlocked;

    /** Whether a change in the market outside the lock could free one of those orders. */
    boolean blockedByMarket;

    /** Makes the bids, and the offers as their {@link #contra}. */
    BookSide(Instrument instrument) {
        this(instrument, Side.BUY, null);
    }

    private BookSide(Instrument instrument, Side side, @Nullable BookSide contra) {
        this.side = side;
        this.ticks = TickGrid.of(instrument.ticks());
        this.roundLot = instrument.roundLot();
        this.contra = contra == null ? new BookSide(instrument, side.opposite(), this) : contra;
    }

    void setAway(long key, long size) {
        away = key;
        awaySize = size;
        contra.awayLock = -key;
        contra.belowAwayLock = ticks.below(-key);
    }

    long bestWorking() {
        return bestWorking;
    }

    void bestChanged() {
        bestWorking = max(displayed.bestKey(), hidden.bestKey());
    }

    /** Odd lots count. */
    long bestDisplay() {
        Level best = displayed.best();
        return best == null ? Keys.NONE : best.bestDisplay();
    }

    /** The own quote: the best display price at which the shares shown there or better make a round lot. */
    long quote() {
        long size = 0;
        for (Level level = displayed.best(); level != null; level = displayed.after(level)) {
            size += level.size;
            if (size >= roundLot) {
                return size - level.slidSize >= roundLot ? level.key : level.slidDisplay;
            }
        }
        return Keys.NONE;
    }

    long nationalBest() {
        return max(away, quote());
    }

    /** Whether an order here at this price would lock or cross one on the other side. */
    boolean meetsContra(long key) {
        return key + contra.bestWorking() >= 0;
    }

    boolean isDisplayed(Piece piece) {
        return piece.level().ladder == displayed;
    }

    /** Gives an order its place by its prices: behind all others there, or where its timestamp belongs. */
    void add(BookOrder order, boolean byTimestamp) {
        int shown = ReserveQuantity.slice(order);
        addFront(order, shown, byTimestamp);
        if (shown < order.remaining) {
            addReserve(order, order.remaining - shown);
        }
    }

    void addFront(BookOrder order, int size, boolean byTimestamp) {

        order.size = size;

        long key = order.working();
        Level level = (!order.isHidden() ? displayed : key == Keys.NONE ? suspended : hidden).occupy(key);
        if (byTimestamp) {
            level.insertByTimestamp(order);
        } else {
            level.append(order);
        }
        if (order.placement != null) {
            watchlist.watch(order, order.placement);
        }
    }

    void addReserve(BookOrder order, int size) {
        Piece reserve = new Reserve(order, size);
        order.placement().reserve = reserve;
        hidden.occupy(order.working()).append(reserve);
    }

    /** Sends a slice to the back of its level with shares from the reserve. */
    void refill(BookOrder slice, Piece reserve, int shares) {
        int size = slice.size + shares;
        take(slice, slice.size);
        take(reserve, shares);
        slice.size = size;
        displayed.occupy(slice.working()).append(slice);
    }

    /** Takes an order off its levels. It keeps its prices, which decide where it may go next. */
    void lift(BookOrder order) {
        take(order, order.size);
        Placement placement = order.placement;
        if (placement != null) {
            if (placement.reserve != null) {
                take(placement.reserve, placement.reserve.size);
            }
            placement.retreat.leave();
            placement.advance.leave();
        }
    }

    /** Takes an order off the book for good. */
    void remove(BookOrder order) {
        lift(order);
        if (order.placement != null) {
            watchlist.forget(order.placement);
            order.placement = null;
        }
    }

    /** Takes shares off a resting order, reserve first, and leaves it in its place. */
    void shrink(BookOrder order, int shares) {
        Piece reserve = order.reserve();
        int fromReserve = reserve == null ? 0 : min(shares, reserve.size);
        if (reserve != null) {
            take(reserve, fromReserve);
        }
        take(order, shares - fromReserve);
    }

    /** Takes shares off one piece, and the piece off the book if they are all that it has. */
    void take(Piece piece, int shares) {
        Level level = piece.level;
        if (level == null) {
            return;
        }
        if (meetsContra(level.key)) {
            // A hidden piece that leaves stood in the way of the other side alone.
            knownBlocked &= level.ladder == hidden && shares == piece.size && !piece.isReserve();
            contra.knownBlocked = false;
        }
        if (shares == piece.size) {
            level.ladder.remove(piece, level);
        } else {
            level.resize(piece, -shares);
        }
    }
}
