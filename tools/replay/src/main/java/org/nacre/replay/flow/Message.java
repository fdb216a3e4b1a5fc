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
    /** The most shares in a message. */
    public static final long MAX_SHARES = 1_000_000_000;

    /** What happened. From {@link #UNKNOWN_ORDER} on, the other parts of a message mean nothing. */
    public enum Kind {
        /** An order joined the book. */
        ADD,
        /** Shares of an order were cancelled, perhaps all. */
        REDUCE,
        /** An order was cancelled whole. */
        DELETE,
        /** An order has a new price or size. */
        MODIFY,
        /** Shares of a displayed order traded, and left it. */
        EXECUTE,
        /** Shares of a displayed order traded, and it shows as many as before: it was refilled from a hidden reserve. */
        EXECUTE_REFILLED,
        /** Shares of a hidden order on the given side traded. */
        EXECUTE_HIDDEN,
        /** Shares of a hidden order traded, on either side. */
        EXECUTE_HIDDEN_EITHER_SIDE,
        /** Shares on the given side traded, and the recording does not say whose. */
        TRADE_WITHOUT_FILL,
        /** A trade with no side, which may be a hidden order's or an auction's. */
        TRADE_WITHOUT_SIDE,
        /** An auction's whole trade. The orders that took part have executions of their own. */
        AUCTION,
        /** Something happened to an order that was never added, at a price that the recording does not give. */
        UNKNOWN_ORDER,
        /** The book was emptied. */
        CLEAR,
        /** Trading stopped. */
        HALT,
        /** Trading goes on. */
        RESUME;

        /** Returns whether shares traded. */
        public boolean isTrade() {
            return compareTo(EXECUTE) >= 0 && compareTo(AUCTION) <= 0;
        }
    }

    /** Returns whether this modify leaves an order in its place: only if its price stays and its size does not grow. */
    public boolean keepsPlaceOf(Side oldSide, Price oldPrice, long oldSize) {
        return side == oldSide && price.equals(oldPrice) && size <= oldSize;
    }

    /** Returns the same order and price, with another kind and size. */
    public Message as(Kind other, long shares) {
        return new Message(other, id, side, price, shares);
    }

    static Message of(Kind kind) {
        return new Message(kind, 0, Side.BUY, Price.ZERO, 0);
    }
}
