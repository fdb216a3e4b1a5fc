package org.nacre.model.command;

import org.immutables.value.Value;
import org.nacre.model.Price;
import org.nacre.model.internal.check.Require;

/**
 * The Limit Up-Limit Down bands (Rule 2622(e)), which the exchange rounds inward to a tick. Submitting bands that hold no
 * valid price throws. An option series ignores them.
 */
@Value.Immutable
public abstract class Bands extends MarketCommand {
    Bands() {}

    /** Returns these bands, each from 0 to $10,000,000. */
    public static Bands of(String symbol, Price lower, Price upper) {
        Require.amount(lower.micros(), "the lower band");
        Require.amount(upper.micros(), "the upper band");
        return ImmutableBands.of(symbol, lower, upper);
    }

    @Override
    public abstract String symbol();

    /** Returns the lowest price that may trade. */
    public abstract Price lower();

    /** Returns the highest price that may trade. */
    public abstract Price upper();

    /** Returns a short text for people, such as {@code bands XYZ 9.00 11.00}. */
    @Override
    public final String toString() {
        return "bands " + symbol() + " " + lower() + " " + upper();
    }
}
