package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Shares of one order at one place in a {@link Level}'s queue. An order is its own first piece, which is all of it or the
 * slice that it shows, so that the common order is one small object. Only a {@link Reserve} is a second piece.
 */
abstract class Piece {
    private int size;
    private @Nullable Level level;
    private @Nullable Piece ahead;
    private @Nullable Piece behind;

    abstract BookOrder order();

    final int size() {
        return size;
    }

    /** Whether it is in a queue. An order that is on its way to another price is not. */
    final boolean isQueued() {
        return level != null;
    }

    final Level level() {
        return requireNonNull(level);
    }

    /** The price at which it ranks and trades. */
    final long key() {
        return level().key();
    }

    final boolean isDisplayed() {
        return level().ladder.isDisplayed;
    }

    final boolean isReserve() {
        return this instanceof Reserve;
    }

    final @Nullable Piece ahead() {
        return ahead;
    }

    final @Nullable Piece behind() {
        return behind;
    }

    final void join(Level queue, int shares, @Nullable Piece before, @Nullable Piece after) {
        level = queue;
        size = shares;
        link(before, this);
        link(this, after);
    }

    final void leave() {
        link(ahead, behind);
        level = null;
        size = 0;
    }

    final void shrink(int shares) {
        size -= shares;
    }

    private static void link(@Nullable Piece ahead, @Nullable Piece behind) {
        if (ahead != null) {
            ahead.behind = behind;
        }
        if (behind != null) {
            behind.ahead = ahead;
        }
    }
}
