package org.nacre.replay.internal.book;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.Trade;

/** Hears what happens in the recorded book, and answers for the user's orders in it. The defaults suit a book with none. */
public interface BookListener {
    /**
     * One side of a trade.
     *
     * @param engineId the order's id in the engine
     * @param recordedName the vendor's id, {@code seed}, or nothing for an own order or an execution's taker
     */
    record Party(long engineId, String recordedName) {
        /** Returns whether the order is the user's. */
        public boolean isOwn() {
            return ReplayEngine.isOwn(engineId);
        }
    }

    /** Recorded orders show more shares at a price, or fewer if the number is negative. */
    default void shown(Side side, Price price, long shares) {}

    /** Two orders traded. There is no taker in an auction. */
    default void traded(Price price, long shares, @Nullable Side taker, Party buyer, Party seller) {}

    /** An own order had a part in this trade of the engine, which took place at the auction's price if there is one. */
    default void ownTrade(Trade trade, @Nullable Price auction) {}

    /** Something other than a trade happened to an own order. */
    default void ownEvent(OrderEvent event) {}

    /** The recording reports a trade, as a member would see it on the public feed. */
    default void reported(Price price, long shares, @Nullable Side taker) {}

    /** Returns whether an open own order of this side has a limit at this price or a better one. */
    default boolean ownReaches(Side side, Price price) {
        return false;
    }

    /** Returns when an open own order got its place in the queue. */
    default long ownPlacedAt(long id) {
        throw new IllegalArgumentException("there are no own orders");
    }
}
