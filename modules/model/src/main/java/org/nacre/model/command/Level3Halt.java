package org.nacre.model.command;

import org.immutables.value.Value;

/** A Level 3 market decline: every symbol closes for the rest of the day (Rule 2622(b)(2)). */
@Value.Immutable
public abstract class Level3Halt extends Command {
    Level3Halt() {}

    /** Returns the command. */
    public static Level3Halt of() {
        return ImmutableLevel3Halt.of();
    }

    /** Returns a short text for people, such as {@code halt level3}. */
    @Override
    public final String toString() {
        return "halt level3";
    }
}
