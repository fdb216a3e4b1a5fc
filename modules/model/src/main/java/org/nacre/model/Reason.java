package org.nacre.model;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why an event happened, as a program sees it. More will come, so this is no enum: compare with {@code equals}, or
 * switch on {@link #code}.
 */
public final class Reason {
    /** The symbol is not declared. */
    public static final Reason UNKNOWN_SYMBOL = new Reason("unknown-symbol");

    /** The port is not declared. */
    public static final Reason UNKNOWN_PORT = new Reason("unknown-port");

    /** An open order has this id. */
    public static final Reason DUPLICATE_ID = new Reason("duplicate-id");

    /** The quantity is not from 1 to 1,000,000,000. */
    public static final Reason INVALID_QUANTITY = new Reason("invalid-quantity");

    /** The limit is out of range or off its tick. */
    public static final Reason INVALID_PRICE = new Reason("invalid-price");

    /** The instructions do not go together, or not with this order or instrument. */
    public static final Reason INCOMPATIBLE = new Reason("incompatible");

    /** A Retail Order came from a port whose member is no Retail Member Organization. */
    public static final Reason NOT_RETAIL_MEMBER = new Reason("not-retail-member");

    /** It is outside the day's hours, or after a Level 3 halt. */
    public static final Reason MARKET_CLOSED = new Reason("market-closed");

    /** The symbol has not opened. */
    public static final Reason NOT_OPEN = new Reason("not-open");

    /** The symbol is halted. */
    public static final Reason HALTED = new Reason("halted");

    /** The limit is too far through the market. */
    public static final Reason LIMIT_PRICE_PROTECTION = new Reason("limit-price-protection");

    /** The order has more shares than its port or MPID allows. */
    public static final Reason MAX_SHARES = new Reason("max-shares");

    /** The order is worth more than its port or MPID allows. */
    public static final Reason MAX_NOTIONAL = new Reason("max-notional");

    /** The MPID's gross or net notional for the day passed its limit. */
    public static final Reason RISK_LIMIT = new Reason("risk-limit");

    /** The MPID is blocked. */
    public static final Reason BLOCKED = new Reason("blocked");

    /** The MPID's block was lifted, or its limit raised. */
    public static final Reason UNBLOCKED = new Reason("unblocked");

    /** No open order has this id. */
    public static final Reason UNKNOWN_ORDER = new Reason("unknown-order");

    /** The order's shares are away. */
    public static final Reason ORDER_ROUTED = new Reason("order-routed");

    /** The member asked. */
    public static final Reason USER = new Reason("user");

    /** All the MPID's orders were cancelled at its request. */
    public static final Reason MASS_CANCEL = new Reason("mass-cancel");

    /** The order may not rest, and could not trade. */
    public static final Reason UNFILLED = new Reason("unfilled");

    /** Regular hours ended. */
    public static final Reason EXPIRED = new Reason("expired");

    /** The price is beyond the order's Trading Collar. */
    public static final Reason TRADING_COLLAR = new Reason("trading-collar");

    /** The away quote keeps a displayed order from its limit. */
    public static final Reason PRICE_SLIDING = new Reason("price-sliding");

    /** The bands keep the order from its limit. */
    public static final Reason PRICE_BANDS = new Reason("price-bands");

    /** The Post Only instruction decided it. */
    public static final Reason POST_ONLY = new Reason("post-only");

    /** A minimum quantity was not met. */
    public static final Reason MINIMUM_QUANTITY = new Reason("minimum-quantity");

    /** The away quote is better than the price here. */
    public static final Reason TRADE_THROUGH = new Reason("trade-through");

    /** Self-trade prevention acted. */
    public static final Reason SELF_TRADE = new Reason("self-trade");

    /** The short sale price test decided it. */
    public static final Reason SHORT_SALE = new Reason("short-sale");

    /** An option order reached its protection limit. */
    public static final Reason PRICE_PROTECTION = new Reason("price-protection");

    /** No primary auction can take the order. */
    public static final Reason PAC_UNAVAILABLE = new Reason("pac-unavailable");

    /** The order could not trade with a displayed order that it would have locked or crossed. */
    public static final Reason DISPLAYED_LOCK = new Reason("displayed-lock");

    /** The order passed every entry check. */
    public static final Reason ACCEPTED = new Reason("accepted");

    /** The order rests at its limit. */
    public static final Reason AT_LIMIT = new Reason("at-limit");

    /** A hidden order may lock the away quote or a displayed order, but not cross it. */
    public static final Reason NON_DISPLAYED = new Reason("non-displayed");

    /** The order follows the NBBO. */
    public static final Reason PEGGED = new Reason("pegged");

    /** The NBBO gives a pegged order no price. */
    public static final Reason SUSPENDED = new Reason("suspended");

    /** A reserve order's slice was filled up. */
    public static final Reason REFILL = new Reason("refill");

    /** The Managed Interest Process priced an option order. */
    public static final Reason MANAGED_INTEREST = new Reason("managed-interest");

    /** The Post-Only Price Process priced an option order. */
    public static final Reason POST_ONLY_PRICE = new Reason("post-only-price");

    /** The orders met in price and time priority. */
    public static final Reason PRICE_TIME = new Reason("price-time");

    /** A displayed order locks the book, so the price is half a tick better than it. */
    public static final Reason HALF_TICK = new Reason("half-tick");

    /** The opening or re-opening ran. */
    public static final Reason OPENING = new Reason("opening");

    /** The order went to the away quote, or a route's result came back. */
    public static final Reason ROUTING = new Reason("routing");

    /** The order went to an auction of the primary market. */
    public static final Reason PRIMARY_AUCTION = new Reason("primary-auction");

    private static final ImmutableList<Reason> ALL = ImmutableList.of(
            UNKNOWN_SYMBOL,
            UNKNOWN_PORT,
            DUPLICATE_ID,
            INVALID_QUANTITY,
            INVALID_PRICE,
            INCOMPATIBLE,
            NOT_RETAIL_MEMBER,
            MARKET_CLOSED,
            NOT_OPEN,
            HALTED,
            LIMIT_PRICE_PROTECTION,
            MAX_SHARES,
            MAX_NOTIONAL,
            RISK_LIMIT,
            BLOCKED,
            UNBLOCKED,
            UNKNOWN_ORDER,
            ORDER_ROUTED,
            USER,
            MASS_CANCEL,
            UNFILLED,
            EXPIRED,
            TRADING_COLLAR,
            PRICE_SLIDING,
            PRICE_BANDS,
            POST_ONLY,
            MINIMUM_QUANTITY,
            TRADE_THROUGH,
            SELF_TRADE,
            SHORT_SALE,
            PRICE_PROTECTION,
            PAC_UNAVAILABLE,
            DISPLAYED_LOCK,
            ACCEPTED,
            AT_LIMIT,
            NON_DISPLAYED,
            PEGGED,
            SUSPENDED,
            REFILL,
            MANAGED_INTEREST,
            POST_ONLY_PRICE,
            PRICE_TIME,
            HALF_TICK,
            OPENING,
            ROUTING,
            PRIMARY_AUCTION);

    private final String code;

    private Reason(String code) {
        this.code = code;
    }

    /** Returns every reason of this version. */
    public static List<Reason> values() {
        return ALL;
    }

    /** Returns the name in scenarios and reports, such as {@code trading-collar}. It never changes. */
    public String code() {
        return code;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reason reason && code.equals(reason.code);
    }

    @Override
    public int hashCode() {
        return code.hashCode();
    }

    @Override
    public String toString() {
        return code;
    }
}
