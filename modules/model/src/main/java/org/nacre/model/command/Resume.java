package org.nacre.model.command;

import org.immutables.value.Value;

/** Ends a halt, so that the re-opening is due. With no halt it has no effect. */
@Value.Immutable
public abstract class Resume extends MarketCommand {
    Resume() {}

    /** Returns the end of this symbol's halt. */
    public static Resume of(String symbol) {
        return ImmutableResume.of(symbol);
    }

    /** Returns a short text for people, such as {@code resume XYZ}. */
    @Override
    public final String toString() {
        return "resume " + symbol();
    }
}
