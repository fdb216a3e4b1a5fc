package org.nacre.testkit.book;

/**
 * What a book can do beyond displayed limit orders in whole cents, and cancels. Each is meant as Nacre's rules define it.
 * More may come.
 */
public enum BookFeature {
    /** Market orders, which trade at any price and never rest. */
    MARKET,
    /** Immediate-or-cancel limit orders. */
    IOC,
    /** Fill-or-kill limit orders. */
    FOK,
    /** Hidden orders, which rank behind displayed ones at their price. */
    HIDDEN,
    /** Post Only orders, which trade on arrival only if that pays better than resting. */
    POST_ONLY,
    /** Reserve orders, which display a part of their shares. */
    RESERVE,
    /** A minimum quantity, for each trade or in aggregate, on an order that is hidden or cannot rest. */
    MINIMUM_QUANTITY,
    /** Orders pegged to the midpoint. */
    MIDPOINT_PEG,
    /** Orders pegged to their own side's best price, with or without an offset. */
    PRIMARY_PEG,
    /** Self-trade prevention in all four modes, on orders from the ports {@code A} and {@code B}, which are two members. */
    SELF_TRADE_PREVENTION,
    /** Intermarket Sweep Orders. They differ from others only with {@link #AWAY_QUOTES}. */
    ISO,
    /** An order's own choice of how it slides. It matters only with {@link #AWAY_QUOTES}. */
    SLIDING,
    /** Quotes of other markets, through {@link BookAdapter#awayQuote}. */
    AWAY_QUOTES,
    /** Prices on both sides of $1.00, below which the tick is $0.0001. */
    SUB_DOLLAR,
    /** {@link BookAdapter#reduce}. */
    REDUCE,
    /** {@link BookAdapter#replace} with another price and the same shares. */
    REPRICE,
    /** {@link BookAdapter#replace} with more shares, or with another price and other shares. */
    RESIZE
}
