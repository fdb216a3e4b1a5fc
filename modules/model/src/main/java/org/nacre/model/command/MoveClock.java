package org.nacre.model.command;

import java.time.LocalTime;
import org.immutables.value.Value;

/** Moves the clock, and runs each scheduled time that it passes. Submitting an earlier time throws. */
@Value.Immutable
public abstract class MoveClock extends Command {
    MoveClock() {}

    /** Returns a move to this time, Eastern. */
    public static MoveClock to(LocalTime time) {
        return ImmutableMoveClock.of(time);
    }

    /** Returns the new time. */
    public abstract LocalTime time();

    /** Returns a short text for people, such as {@code at 09:30}. */
    @Override
    public final String toString() {
        return "at " + time();
    }
}
