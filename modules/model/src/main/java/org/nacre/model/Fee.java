package org.nacre.model;

import org.immutables.value.Value;
import org.nacre.model.internal.check.Require;

/** A fee or a rebate for one share: a dollar amount, or a percentage of the price. */
@Value.Immutable
public abstract class Fee {
    Fee() {}

    /** Returns a fee of so many dollars a share, from 0 to $10,000,000. */
    public static Fee perShare(Price amount) {
        Require.amount(amount.micros(), "a fee or rebate");
        return ImmutableFee.builder().amount(amount).percent(Percent.ZERO).build();
    }

    /** Returns a fee of this share of the price. */
    public static Fee ofPrice(Percent percent) {
        return ImmutableFee.builder().amount(Price.ZERO).percent(percent).build();
    }

    /**
     * Reads dollars a share, {@code 0.003}, or a percentage, {@code 0.20%}.
     *
     * @throws IllegalArgumentException if it is neither
     */
    public static Fee parse(String text) {
        return text.endsWith("%") ? ofPrice(Percent.parse(text)) : perShare(Price.parse(text));
    }

    /** Returns the dollars a share: zero for a percentage fee. */
    public abstract Price amount();

    /** Returns the percentage: zero for a fee in dollars. */
    public abstract Percent percent();

    /** Returns the form that {@link #parse} reads. */
    @Override
    public String toString() {
        return percent().equals(Percent.ZERO) ? amount().toString() : percent().toString();
    }
}
