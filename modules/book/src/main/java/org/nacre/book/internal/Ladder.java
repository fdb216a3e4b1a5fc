package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.LongTable;

/**
 * Price levels, best first. A level is found by hash and its neighbours by link; only making or dropping one costs a
 * search of the tree. Prices recur, so a level that empties is kept until such levels get in the way.
 */
final class Ladder {
    /** The most empty levels that are kept in a row where a search for the next order passes. */
    private static final int EMPTY_RUN = 16;

    /** Empty levels are dropped when there are more than this, plus {@link #EMPTY_PER_LIVE} for each level in use. */
    private static final int EMPTY_ALLOWANCE = 64;

    private static final int EMPTY_PER_LIVE = 3;

    private final LongTable<Level> byKey = new LongTable<>();
    private @Nullable TreeMap<Long, Level> ordered;
    private final BookSide side;
    private int live;

    /** The best level that is not empty. */
    private @Nullable Level best;

    private long bestKey = Keys.NONE;

    Ladder(BookSide side) {
        this.side = side;
    }

    @Nullable
    Level best() {
        return best;
    }

    long bestKey() {
        return bestKey;
    }

    /** The next level that is not empty. */
    @Nullable
    Level after(Level level) {
        Level next = level.worse;
        for (int passed = 0; next != null && next.isEmpty(); passed++) {
            if (passed >= EMPTY_RUN) {
                drop(next);
            }
            next = next.worse;
        }
        return next;
    }

    /** The piece behind this one in priority; the first of all if this one is null. */
    @Nullable
    Piece behind(@Nullable Piece piece) {
        if (piece != null && piece.behind != null) {
            return piece.behind;
        }
        Level level = piece == null ? best : after(piece.level());
        return level == null ? null : level.first;
    }

    /** Every piece, in priority order. */
    Stream<Piece> pieces() {
        return Stream.iterate(behind(null), Objects::nonNull, this::behind);
    }

    /** The level at this key. The caller puts a piece on it at once. */
    Level occupy(long key) {
        Level level = byKey.get(key);
        if (level == null) {
            level = create(key);
        }
        if (level.isEmpty()) {
            live++;
            if (key >= bestKey) {
                setBest(level);
            }
        }
        return level;
    }

    void remove(Piece piece, Level level) {
        level.remove(piece);
        if (level.isEmpty()) {
            live--;
            if (level == best) {
                setBest(after(level));
            }
        }
    }

    private void setBest(@Nullable Level level) {
        best = level;
        bestKey = level == null ? Keys.NONE : level.key;
        side.bestChanged();
    }

    private Level create(long key) {
        if (ordered == null) {
            ordered = new TreeMap<>();
        }
        if (byKey.size() - live > EMPTY_ALLOWANCE + EMPTY_PER_LIVE * live) {
            ordered.values().stream().filter(Level::isEmpty).toList().forEach(this::drop);
        }
        Level level = new Level(this, key);
        join(valueOf(ordered.higherEntry(key)), level);
        join(level, valueOf(ordered.lowerEntry(key)));
        ordered.put(key, level);
        byKey.add(level);
        return level;
    }

    private void drop(Level level) {
        join(level.better, level.worse);
        requireNonNull(ordered).remove(level.key);
        byKey.remove(level);
    }

    private static void join(@Nullable Level better, @Nullable Level worse) {
        if (better != null) {
            better.worse = worse;
        }
        if (worse != null) {
            worse.better = better;
        }
    }

    private static @Nullable Level valueOf(Map.@Nullable Entry<Long, Level> entry) {
        return entry == null ? null : entry.getValue();
    }
}
