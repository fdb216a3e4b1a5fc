package org.nacre.book.internal;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.TickGrid;

/** One side's displayed, hidden or suspended pieces, in priority order: by price level, best first, and then by time. */
final class Ladder {
    /** A hidden order may work at a midpoint, and all of those are multiples of $0.00005. */
    private static final long MIDPOINT_STEP = 50;

    /** Keeps the slots of sells, whose keys are negative, above zero. */
    private static final long ZERO_SLOT = 1L << 58;

    final boolean isDisplayed;

    private final BookSide side;
    private final LevelTree levels = new LevelTree(this);

    // A key's slot drops the low bits in which no two prices of this ladder differ. The tick changes at the breakpoint.
    private final long breakpoint;
    private final int fineShift;
    private final int coarseShift;

    private @Nullable Level best;
    private long bestKey = Keys.NONE;
    private @Nullable PieceIndex index;

    Ladder(BookSide side, TickGrid ticks, boolean isDisplayed) {
        this.side = side;
        this.isDisplayed = isDisplayed;
        breakpoint = ticks.breakpoint();
        fineShift = LongMath.log2(isDisplayed ? ticks.fine() : MIDPOINT_STEP, RoundingMode.FLOOR);
        coarseShift = LongMath.log2(isDisplayed ? ticks.coarse() : MIDPOINT_STEP, RoundingMode.FLOOR);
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
    Level add(Piece piece, int shares, long key, boolean byTimestamp) {
        Level level = levels.at(slotOf(key), key);
        if (level.isEmpty()) {
            LevelTree.occupy(level);
            if (key >= bestKey) {
                setBest(level);
            }
        }
        if (byTimestamp) {
            level.insertByTimestamp(piece, shares);
        } else {
            level.append(piece, shares);
        }
        reindex(piece);
        return level;
    }

    void remove(Piece piece) {
        Level level = piece.level();
        level.remove(piece);
        if (level.isEmpty()) {
            LevelTree.vacate(level);
            if (level == best) {
                setBest(LevelTree.after(level));
            }
        }
        reindex(piece);
    }

    /** A piece has come or gone, or its order has fewer shares. */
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
        long coarse = (key >> coarseShift) + Long.signum(key) * (breakpoint >> fineShift);
        return ZERO_SLOT + (Keys.micros(key) < breakpoint ? key >> fineShift : coarse);
    }

    private void setBest(@Nullable Level level) {
        best = level;
        bestKey = level == null ? Keys.NONE : level.key;
        side.bestChanged();
    }
}
