package org.nacre.model.command;

import org.immutables.value.Value;

/** Runs an opening that waits for an away quote, with no match. At any other time it has no effect. */
@Value.Immutable
public abstract class ForceOpen extends MarketCommand {
    ForceOpen() {}

    /** Returns the operator's order to open this symbol. */
    public static ForceOpen of(String symbol) {
        return ImmutableForceOpen.of(symbol);
    }

    /** Returns a short text for people, such as {@code open XYZ}. */
    @Override
    public final String toString() {
        return "open " + symbol();
    }
}
