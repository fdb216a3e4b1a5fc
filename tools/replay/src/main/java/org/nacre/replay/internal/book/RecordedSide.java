package org.nacre.replay.internal.book;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.replay.flow.Shares;

/**
 * One side of the book exactly as recorded, untouched by the user's orders. Prices come and go all day, so a level that
 * empties is kept for a while, which spares the tree most of its work.
 */
final class RecordedSide {
    private static final int SPARE_LEVELS = 256;

    final Side side;
    final Aside aside;

    private final LongMap<RecordedLevel> byRank = new LongMap<>();
    private final NavigableMap<Long, RecordedLevel> bestFirst = new TreeMap<>(Comparator.reverseOrder());

    /** No better level has shares, though this one may have none either. */
    private @Nullable RecordedLevel best;

    private int filledLevels;

    /** Whether a price has come or gone since this was last cleared. */
    boolean levelsChanged;

    RecordedSide(Side side) {
        this.side = side;
        aside = new Aside(side);
    }

    /** Returns the level at a price, if it has shares. */
    @Nullable
    RecordedLevel find(Price price) {
        RecordedLevel level = byRank.get(Shares.rank(side, price));
        return level == null || level.total == 0 ? null : level;
    }

    /** Counts more shares at a price, and returns its level. */
    RecordedLevel add(Price price, long shares) {
        RecordedLevel level = byRank.get(Shares.rank(side, price));
        if (level == null) {
            dropSpareLevels();
            level = new RecordedLevel(side, price);
            byRank.put(level.rank, level);
            bestFirst.put(level.rank, level);
        }
        if (level.total == 0) {
            filledLevels++;
            levelsChanged = true;
            best = best == null || level.rank > best.rank ? level : best;
        }
        level.total += shares;

        return level;
    }

    void subtract(RecordedLevel level, long shares) {
        level.total -= shares;
        if (level.total == 0) {
            filledLevels--;
            levelsChanged = true;
        }
    }

    @Nullable
    RecordedLevel best() {
        if (best != null && best.total == 0) {
            best = nextWithShares(best.rank);
        }
        return best;
    }

    /** Returns the levels that have shares, best first, down to a rank. */
    List<RecordedLevel> downTo(long rank) {
        return bestFirst.headMap(rank, true).values().stream()
                .filter(level -> level.total > 0)
                .toList();
    }

    /** Returns the best price at which the shares there or better add up to so many, with all those shares. */
    @Nullable
    Shares firstWith(long shares) {
        long sum = 0;
        for (RecordedLevel level = best(); level != null; level = nextWithShares(level.rank)) {
            sum += level.total;
            if (sum >= shares) {
                return new Shares(level.price, sum);
            }
        }
        return null;
    }

    /** Drops the empty levels that it passes, so that none is passed twice. */
    private @Nullable RecordedLevel nextWithShares(long rank) {
        Iterator<RecordedLevel> worse = bestFirst.tailMap(rank, false).values().iterator();
        while (worse.hasNext()) {
            RecordedLevel level = worse.next();
            if (level.total > 0) {
                return level;
            }
            worse.remove();
            byRank.remove(level.rank);
        }
        return null;
    }

    private void dropSpareLevels() {
        if (byRank.size() > 2 * filledLevels + SPARE_LEVELS) {
            best = best();
            bestFirst.values().stream().filter(level -> level.total == 0).forEach(level -> byRank.remove(level.rank));
            bestFirst.values().removeIf(level -> level.total == 0);
        }
    }
}
