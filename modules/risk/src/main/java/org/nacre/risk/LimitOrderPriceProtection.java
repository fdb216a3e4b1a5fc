package org.nacre.risk;

import static java.lang.Math.max;

import org.nacre.model.Explanation;
import org.nacre.model.Percent;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.Percentages;

/**
 * Rule 2614(a)(1)(ix): a limit order is refused if it is through the reference price by the greater of a dollar amount
 * and a percentage, or by more.
 *
 * <p>With a reference of $1.00 and values of $0.05 and 10%, a sell at $0.90 is refused and one at $0.9001 is not.
 *
 * <p>A limit and a reference must be above 0 and at most $10,000,000.
 */
public final class LimitOrderPriceProtection {
    private static final Cause REFUSED = new Cause(
            Reason.LIMIT_PRICE_PROTECTION,
            Rules.LIMIT_ORDER_PRICE_PROTECTION,
            "its limit, {limit}, is {distance} or more past the reference price, {reference}");
    private static final Cause ALLOWED = new Cause(
            Reason.ACCEPTED,
            Rules.LIMIT_ORDER_PRICE_PROTECTION,
            "its limit, {limit}, is less than {distance} past the reference price, {reference}");

    private final long amount;
    private final Percent percent;

    private LimitOrderPriceProtection(PriceProtection values) {
        amount = values.amount().micros();
        percent = values.percent();
    }

    /** Returns the check with these values. */
    public static LimitOrderPriceProtection of(PriceProtection values) {
        return new LimitOrderPriceProtection(values);
    }

    /** Returns whether an order with this limit passes. */
    public boolean allows(Side side, Price limit, Price reference) {
        Require.price(limit.micros(), "the limit");
        Require.price(reference.micros(), "a reference price");
        long through = Keys.of(side, limit.micros() - reference.micros());
        // Most orders are nowhere near, and are spared the percentage.
        return through < amount || through < distance(reference);
    }

    /** Returns why {@link #allows} answers as it does, with the figures {@code distance} and {@code reference}. */
    public Explanation explain(Side side, Price limit, Price reference) {
        return (allows(side, limit, reference) ? ALLOWED : REFUSED)
                .with(limit.micros(), distance(reference), reference.micros());
    }

    private long distance(Price reference) {
        return max(amount, Percentages.ceiling(reference.micros(), percent));
    }
}
