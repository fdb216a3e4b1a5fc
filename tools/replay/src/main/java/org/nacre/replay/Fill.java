package org.nacre.replay;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.nacre.model.Explanation;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** Shares of one of your orders traded. */
public interface Fill {
    /** The order's part in the trade. More may come: give a {@code switch} a default. */
    enum Role {
        /** It was resting on the book, and earns the rebate. */
        MAKER,
        /** It took a resting order, and pays the fee. */
        TAKER,
        /** It traded in a recorded auction, at the auction's price. */
        AUCTION,
        /** It was routed to another market and took the away quote, and pays the taker's fee. */
        ROUTED
    }

    /** Returns when it took place on the exchange, Eastern. */
    LocalDateTime time();

    /** Returns the engine's number for the trade. If two of your orders trade with each other, both fills have it. */
    long tradeId();

    /** Returns the order's id. */
    long orderId();

    /** Returns the name of the port that the order came through. */
    String port();

    /** Returns the order's side. */
    Side side();

    /** Returns the shares. */
    long quantity();

    /** Returns the price. */
    Price price();

    /** Returns the shares that the order has left. */
    long open();

    /** Returns the order's part in the trade. */
    Role role();

    /** Returns the fee for all the shares, in exact dollars. A rebate is negative. */
    BigDecimal fee();

    /** Returns the rule by which the trade was made at this price. */
    Explanation explanation();
}
