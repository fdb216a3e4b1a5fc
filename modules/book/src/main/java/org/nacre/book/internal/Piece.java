package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Instructions;
import org.nacre.model.Side;
import org.nacre.model.internal.Account;
import org.nacre.model.internal.Listing;
import org.nacre.model.internal.OpenOrder;

/**
 * Shares of one order at one place in priority. An order is its own first piece, which is all of it or the slice that it
 * shows, so that the common order is one small object. Only a {@link Reserve} is a second piece.
 */
abstract class Piece extends OpenOrder {
    int size;

    /** Null while the piece is off the book. */
    @Nullable
    Level level;

    @Nullable
    Piece ahead;

    @Nullable
    Piece behind;

    Piece(long id, Listing listing, Side side, Instructions instructions, Account account) {
        super(id, listing, side, instructions, account);
    }

    abstract BookOrder order();

    final Level level() {
        return requireNonNull(level);
    }

    final boolean isReserve() {
        return this instanceof Reserve;
    }
}
