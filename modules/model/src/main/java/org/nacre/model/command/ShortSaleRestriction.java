package org.nacre.model.command;

import org.immutables.value.Value;

/** Turns the short sale price test on or off (Regulation SHO Rule 201). */
@Value.Immutable
public abstract class ShortSaleRestriction extends MarketCommand {
    ShortSaleRestriction() {}

    /** Returns the command that sets the test so. */
    public static ShortSaleRestriction of(String symbol, boolean on) {
        return ImmutableShortSaleRestriction.of(symbol, on);
    }

    @Override
    public abstract String symbol();

    /** Returns whether the test applies from now on. */
    public abstract boolean isOn();

    /** Returns a short text for people, such as {@code short-restriction XYZ on}. */
    @Override
    public final String toString() {
        return "short-restriction " + symbol() + (isOn() ? " on" : " off");
    }
}
