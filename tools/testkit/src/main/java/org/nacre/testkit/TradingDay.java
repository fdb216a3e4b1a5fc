package org.nacre.testkit;

import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.Rulebook;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.testkit.check.Breach;
import org.nacre.testkit.day.Day;

/**
 * One day on the exchange: a set-up, and commands that an engine accepts in order. Its {@link #toString} is a scenario
 * file, so the sample that jqwik prints for a failed property can be saved and played with {@code ./nacre run}.
 */
public final class TradingDay {
    private final Day day;

    TradingDay(Day day) {
        this.day = day;
    }

    /** Returns the day's rulebook. */
    public Rulebook rulebook() {
        return day.setUp().rulebook();
    }

    /** Returns a new builder with the day's rulebook, start time, instruments and ports, to add listeners to. */
    public Engine.Builder engine() {
        return day.engine();
    }

    /** Returns the commands, in order. */
    public List<Command> commands() {
        return day.commands();
    }

    /**
     * Plays the day on a new engine, with a {@link Referee} checking every command.
     *
     * @return all the day's events, for assertions of your own
     * @throws InvariantViolation if an invariant is broken
     */
    @CanIgnoreReturnValue
    public List<Event> check() {
        ImmutableList.Builder<Event> events = ImmutableList.builder();
        try {
            day.check(1, events::add);
        } catch (Breach breach) {
            throw new InvariantViolation(breach);
        }
        return events.build();
    }

    Day day() {
        return day;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TradingDay that && day.equals(that.day);
    }

    @Override
    public int hashCode() {
        return day.hashCode();
    }

    /** Returns the day as a scenario file, in which the order with id 7 is called {@code O7}. */
    @Override
    public String toString() {
        return String.join("\n", day.lines()) + "\n";
    }
}
