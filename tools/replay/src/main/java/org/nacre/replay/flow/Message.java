package org.nacre.replay.flow;

import org.nacre.model.Price;
import org.nacre.model.Side;

/**
 * One thing that a recording says happened, whichever vendor recorded it.
 *
 * @param kind what happened
 * @param id the vendor's id of the order
 * @param side the resting order's side
 * @param price the resting order's price, or the trade's
 * @param size the shares added, removed or traded; for {@link Kind#MODIFY}, the order's new size
 */
public record Message(Kind kind, long id, Side side, Price price, long size) {
    /** What happened. From {@link #PRINT} on, the other parts of a message mean nothing. */
    public enum Kind {
        /** An order joined the book. */
        ADD,
        /** Shares of an order were cancelled, perhaps all. */
        REDUCE,
        /** An order was cancelled whole. */
        DELETE,
        /** Shares of a displayed order traded. */
        EXECUTE,
        /** An order has a new price or size. */
        MODIFY,
        /** Shares of an order that the book does not show traded. */
        EXECUTE_HIDDEN,
        /** A trade with no known side, such as an auction's. */
        PRINT,
        /** The book was emptied. */
        CLEAR,
        /** Trading stopped. */
        HALT,
        /** Trading goes on. */
        RESUME
    }

    /** Returns whether this modify leaves an order in its place: only if its price stays and its size does not grow. */
    public boolean keepsPlaceOf(Side oldSide, Price oldPrice, long oldSize) {
        return side == oldSide && price.equals(oldPrice) && size <= oldSize;
    }

    static Message of(Kind kind) {
        return new Message(kind, 0, Side.BUY, Price.ZERO, 0);
    }

    Message as(Kind other, long shares) {
        return new Message(other, id, side, price, shares);
    }
}
