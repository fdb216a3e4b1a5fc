package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.LongTable;

/** The queue of pieces at one working price, in time priority. */
final class Level extends LongTable.Entry {
    final Ladder ladder;

    /** The working price, made once for all the events that name it. */
    final Optional<Price> price;

    @Nullable
    Level better;

    @Nullable
    Level worse;

    @Nullable
    Piece first;

    private @Nullable Piece last;

    /** All the shares here. */
    long size;

    /** Those of them that are displayed one tick below, at {@link #slidDisplay}. */
    long slidSize;

    long slidDisplay;

    /** Built when a piece with an old timestamp first has to go into the middle of the queue. */
    private @Nullable TreeMap<Long, Piece> byTimestamp;

    Level(Ladder ladder, long key) {
        super(key);
        this.ladder = ladder;
        this.price = Keys.optionalPrice(key);
    }

    boolean isEmpty() {
        return first == null;
    }

    /** The best display price here, if these are displayed pieces. */
    long bestDisplay() {
        return size > slidSize ? key : slidDisplay;
    }

    void append(Piece piece) {
        link(last, piece, null);
    }

    /** Puts a piece where its order's timestamp belongs, in a level whose pieces all have their orders' timestamps. */
    void insertByTimestamp(Piece piece) {
        long timestamp = piece.order().timestamp;
        if (first == null || timestamp < first.order().timestamp) {
            link(null, piece, first);
        } else if (timestamp > requireNonNull(last).order().timestamp) {
            append(piece);
        } else {
            Piece ahead = requireNonNull(index().lowerEntry(timestamp)).getValue();
            link(ahead, piece, ahead.behind);
        }
    }

    void remove(Piece piece) {
        join(piece.ahead, piece.behind);
        resize(piece, -piece.size);
        piece.level = null;
        if (byTimestamp != null) {
            byTimestamp.remove(piece.order().timestamp);
            byTimestamp = isEmpty() ? null : byTimestamp;
        }
    }

    void resize(Piece piece, int change) {
        piece.size += change;
        count(piece, change);
    }

    private void link(@Nullable Piece ahead, Piece piece, @Nullable Piece behind) {
        join(ahead, piece);
        join(piece, behind);
        piece.level = this;
        count(piece, piece.size);
        if (byTimestamp != null) {
            byTimestamp.put(piece.order().timestamp, piece);
        }
    }

    private void join(@Nullable Piece ahead, @Nullable Piece behind) {
        if (ahead == null) {
            first = behind;
        } else {
            ahead.behind = behind;
        }
        if (behind == null) {
            last = ahead;
        } else {
            behind.ahead = ahead;
        }
    }

    private void count(Piece piece, int change) {
        size += change;
        if (piece.order().isSlid()) {
            slidSize += change;
            slidDisplay = piece.order().display();
        }
    }

    private NavigableMap<Long, Piece> index() {
        if (byTimestamp == null) {
            byTimestamp = new TreeMap<>();
            for (Piece piece = first; piece != null; piece = piece.behind) {
                byTimestamp.put(piece.order().timestamp, piece);
            }
        }
        return byTimestamp;
    }
}
