package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Shares of one order at one place in priority. A reserve order has two pieces, and any other order one. */
final class Piece {
    final BookOrder order;
    int size;

    /** Null while the piece is off the book. */
    @Nullable
    Level level;

    @Nullable
    Piece ahead;

    @Nullable
    Piece behind;

    Piece(BookOrder order) {
        this.order = order;
    }

    Level level() {
        return requireNonNull(level);
    }

    boolean isReserve() {
        return this != order.front;
    }
}
