package org.nacre.model;

import org.immutables.value.Value;
import org.nacre.model.internal.check.Require;

/** How far through the market a limit may be: the greater of an amount and a percentage (Rule 2614(a)(1)(ix)). */
@Value.Immutable
public abstract class PriceProtection {
    PriceProtection() {}

    /** Returns the protection with these two values. The amount must be from 0 to $10,000,000. */
    public static PriceProtection of(Price amount, Percent percent) {
        return ImmutablePriceProtection.builder()
                .amount(amount)
                .percent(percent)
                .build();
    }

    /** Returns the dollar amount. */
    public abstract Price amount();

    /** Returns the percentage of the reference price. */
    public abstract Percent percent();

    @Value.Check
    void check() {
        Require.amount(amount().micros(), "a price protection amount");
    }

    /** Returns the two values as in {@code 0.50,10%}. */
    @Override
    public String toString() {
        return amount() + "," + percent();
    }
}
