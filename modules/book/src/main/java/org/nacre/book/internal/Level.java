package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The queue of pieces at one working price, in time priority. */
final class Level {
    final Ladder ladder;
    private long key;

    // Where the ladder's tree has it.
    private LevelTree.@Nullable Node leaf;
    private int place;

    private @Nullable Piece first;
    private @Nullable Piece last;
    private long size;

    // The shares here that are displayed one tick below, and that price.
    private long slidSize;
    private long slidDisplay;

    private long sizeWithMinimum;

    /** Built when a piece with an old timestamp first has to go into the middle of the queue. */
    private @Nullable TreeMap<Long, Piece> byTimestamp;

    Level(Ladder ladder) {
        this.ladder = ladder;
    }

    /** Makes this object, which is empty, the level of a price. */
    void open(long newKey, LevelTree.Node newLeaf, int newPlace) {
        key = newKey;

        leaf = newLeaf;
        place = newPlace;
    }

    long key() {
        return key;
    }

    LevelTree.Node leaf() {
        return requireNonNull(leaf);
    }

    int place() {
        return place;
    }

    boolean isEmpty() {
        return first == null;
    }

    @Nullable
    Piece first() {
        return first;
    }

    Piece last() {
        return requireNonNull(last);
    }

    long size() {
        return size;
    }

    long slidSize() {
        return slidSize;
    }

    long slidDisplay() {
        return slidDisplay;
    }

    boolean hasMinimumQuantityOrder() {
        return sizeWithMinimum > 0;
    }

    /** The best display price here, if these are displayed pieces. */
    long bestDisplay() {
        return size > slidSize ? key : slidDisplay;
    }

    void append(Piece piece, int shares) {
        link(piece, shares, last, null);
    }

    /** Puts a piece where its order's timestamp belongs, in a level whose pieces all have their orders' timestamps. */
    void insertByTimestamp(Piece piece, int shares) {
        long timestamp = piece.order().timestamp();
        if (first == null || timestamp < first.order().timestamp()) {
            link(piece, shares, null, first);
        } else if (timestamp > last().order().timestamp()) {
            append(piece, shares);
        } else {
            Piece ahead = requireNonNull(byTimestamp().lowerEntry(timestamp)).getValue();
            link(piece, shares, ahead, ahead.behind());
        }
    }

    void remove(Piece piece) {
        if (piece.ahead() == null) {
            first = piece.behind();
        }
        if (piece.behind() == null) {
            last = piece.ahead();
        }
        count(piece, -piece.size());
        piece.leave();
        if (byTimestamp != null) {
            byTimestamp.remove(piece.order().timestamp());
            byTimestamp = isEmpty() ? null : byTimestamp;
        }
    }

    void shrink(Piece piece, int shares) {
        piece.shrink(shares);
        count(piece, -shares);
    }

    private void link(Piece piece, int shares, @Nullable Piece ahead, @Nullable Piece behind) {
        piece.join(this, shares, ahead, behind);
        if (ahead == null) {
            first = piece;
        }
        if (behind == null) {
            last = piece;
        }
        count(piece, shares);
        if (byTimestamp != null) {
            byTimestamp.put(piece.order().timestamp(), piece);
        }
    }

    private void count(Piece piece, int change) {
        size += change;
        ladder.size += change;
        BookOrder order = piece.order();
        if (order.isSlid()) {
            slidSize += change;
            slidDisplay = order.display();
        } else if (!order.isPlain() && order.instructions().minimumQuantity().isPresent()) {
            sizeWithMinimum += change;
        }
    }

    private NavigableMap<Long, Piece> byTimestamp() {
        if (byTimestamp == null) {
            byTimestamp = new TreeMap<>();
            for (Piece piece = first; piece != null; piece = piece.behind()) {
                byTimestamp.put(piece.order().timestamp(), piece);
            }
        }
        return byTimestamp;
    }
}
