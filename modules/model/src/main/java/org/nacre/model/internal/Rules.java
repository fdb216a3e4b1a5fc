package org.nacre.model.internal;

import org.nacre.model.Rule;

/** Every provision that an event can cite. */
public enum Rules implements Rule {
    HOURS("Rule 2600(a)", "Hours of Trading"),
    TICKS("Rule 2612", "Minimum Price Variations"),
    ORDERS("Rule 2614", "Orders and Order Instructions"),
    LIMIT_ORDER_PRICE_PROTECTION("Rule 2614(a)(1)(ix)", "Limit Order Price Protection"),
    PEGGED_ORDERS("Rule 2614(a)(3)", "Pegged Orders"),
    IOC("Rule 2614(b)(1)", "Immediate-or-Cancel"),
    RHO("Rule 2614(b)(2)", "Regular Hours Only"),
    POST_ONLY("Rule 2614(c)(2)(i)", "Post Only"),
    POST_ONLY_REPRICING("Rule 2614(c)(2)(i)(A)", "Re-pricing to a Displayed Order"),
    MINIMUM_QUANTITY("Rule 2614(c)(7)", "Minimum Execution Quantity"),
    RESERVE_QUANTITY("Rule 2614(c)(8)", "Reserve Quantity"),
    CANCEL_REPLACE("Rule 2614(e)", "Cancel/Replace"),
    SELF_TRADE("Rule 2614(f)", "Self-Trade Protection"),
    PRICE_SLIDING("Rule 2614(g)", "Price Sliding"),
    OPENING("Rule 2615", "Opening Process"),
    REOPENING("Rule 2615(e)", "Re-Opening After a Halt"),
    PRIORITY("Rule 2616", "Priority of Orders"),
    NEW_TIMESTAMP("Rule 2616(a)(5)", "Priority After a Replace"),
    EXECUTION("Rule 2617(a)(4)", "Order Execution"),
    NO_DISPLAYED_LOCK("Rule 2617(a)(4)(iii)", "No Displayed Lock or Cross"),
    HALF_TICK("Rule 2617(a)(4)(iv)", "Execution in a Locked Book"),
    ROUTING("Rule 2617(b)", "Routing"),
    PRIMARY_AUCTION("Rule 2617(b)(5)(B)", "Route to Primary Auction"),
    RISK_SETTINGS("Rule 2618(a)", "Risk Settings"),
    TRADING_COLLAR("Rule 2618(b)(1)", "Trading Collar"),
    LEVEL_3("Rule 2622(b)(2)", "Level 3 Market Decline"),
    PRICE_BANDS("Rule 2622(e)", "Price Bands"),
    RETAIL("Rule 2626", "Retail Orders"),
    ORDER_PROTECTION("Regulation NMS Rule 611", "Order Protection"),
    SHORT_SALE("Regulation SHO Rule 201", "Short Sale Price Test"),
    OPTION_TICKS("Rule 509", "Minimum Price Variations"),
    OPTION_PRIORITY("Rule 514", "Priority on the Exchange"),
    OPTION_EXECUTION("Rule 515", "Execution of Orders"),
    OPTION_PRICE_PROTECTION("Rule 515(d)(2)(ii)", "Price Protection"),
    MANAGED_INTEREST("Rule 515(d)(2)", "Managed Interest Process"),
    POST_ONLY_PRICE("Rule 515(g)", "Post-Only Price Process"),
    OPTION_ORDERS("Rule 516", "Order Types");

    private final String citation;
    private final String title;

    Rules(String citation, String title) {
        this.citation = citation;
        this.title = title;
    }

    @Override
    public String citation() {
        return citation;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String toString() {
        return citation;
    }
}
