package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Side;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.TickGrid;

/** One side's displayed, hidden or suspended pieces, in priority order: by price level, best first, and then by time. */
final class Ladder {
    /** A hidden order may work at a midpoint, and all of those are multiples of $0.00005. */
    private static final long MIDPOINT_STEP = 50;

    final boolean isDisplayed;

    /** The shares of all its pieces. */
    long size;

    private final BookSide side;

    /** Made for the first piece, which keeps an idle symbol small. */
    private @Nullable LevelTree levels;

    // A price's slot drops the low bits in which no two prices of this ladder differ. The tick changes at the
    // breakpoint.
    private final long breakpoint;
    private final long firstCoarseSlot;

    /** For sells, ones that turn the order of the slots round, so that a higher slot is always better. */
    private final long mirror;

    private final int fineShift;
    private final int coarseShift;

    private @Nullable Level best;
    private long bestKey = Keys.NONE;

    /** The level that was the best before this one, until any other is added to or dropped. A new best seldom lasts. */
    private @Nullable Level outbid;

    private @Nullable PieceIndex index;

    Ladder(BookSide side, TickGrid ticks, boolean isDisplayed) {
        this.side = side;
        this.isDisplayed = isDisplayed;
        breakpoint = ticks.breakpoint();
        fineShift = LongMath.log2(isDisplayed ? ticks.fine() : MIDPOINT_STEP, RoundingMode.FLOOR);
        coarseShift = LongMath.log2(isDisplayed ? ticks.coarse() : MIDPOINT_STEP, RoundingMode.FLOOR);
        firstCoarseSlot = breakpoint >> fineShift;
        mirror = side.side == Side.BUY ? 0 : Long.MAX_VALUE >> 4;
    }

    @Nullable
    Level best() {
        return best;
    }

    long bestKey() {
        return bestKey;
    }

    /** The piece behind this one in priority; the first of all if this one is null. */
    @Nullable
    Piece behind(@Nullable Piece piece) {
        if (piece != null && piece.behind() != null) {
            return piece.behind();
        }
        Level level = piece == null ? best : LevelTree.after(piece.level());
        return level == null ? null : level.first();
    }

    Stream<Piece> pieces() {
        return Stream.iterate(behind(null), Objects::nonNull, this::behind);
    }

    /** Puts a piece behind all others at its price, or where its order's timestamp belongs among them. */
    void add(Piece piece, int shares, long key, boolean byTimestamp) {
        if (levels == null) {
            levels = new LevelTree(this);
        }
        Level level = levels.at(slotOf(key), key);
        if (key > bestKey || best == null) {
            outbid = best;
            setBest(level);
        } else if (key < bestKey) {
            outbid = null;
        }
        if (byTimestamp) {
            level.insertByTimestamp(piece, shares);
        } else {
            level.append(piece, shares);
        }
        reindex(piece);
    }

    void remove(Piece piece) {
        Level level = piece.level();
        level.remove(piece);
        if (level.isEmpty()) {
            if (level == best) {
                setBest(outbid != null ? outbid : LevelTree.after(level));
            }
            outbid = null;
            requireNonNull(levels).drop(level);
        }
        reindex(piece);
    }

    /** A piece has come, gone or shrunk, or its order has fewer shares. */
    void reindex(Piece piece) {
        if (index != null && !index.update(piece)) {
            index = null;
        }
    }

    boolean isIndexed() {
        return index != null;
    }

    /** The index, which is built when a search first needs it. */
    PieceIndex index() {
        if (index == null) {
            index = new PieceIndex(pieces());
        }
        return index;
    }

    private long slotOf(long key) {
        long micros = Keys.micros(key);
        return mirror ^ (micros < breakpoint ? micros >> fineShift : firstCoarseSlot + (micros >> coarseShift));
    }

    private void setBest(@Nullable Level level) {
        best = level;
        bestKey = level == null ? Keys.NONE : level.key();
        side.bestChanged();
    }
}
