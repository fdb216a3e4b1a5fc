package org.nacre.session.internal;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import org.nacre.model.TradingHours;

/** The time of day, which only commands move, and what it means by the {@link TradingHours} (Rule 2600). */
final class Clock {
    /** The parts of the day, in order. Each begins at a scheduled time. */
    enum Stage {
        BEFORE_ENTRY,
        ENTRY,
        OPENING_ROUTES,
        REGULAR_HOURS,
        CLOSING_ROUTES,
        AFTER_CLOSE
    }

    private static final ImmutableList<Stage> STAGES = ImmutableList.copyOf(Stage.values());

    private final TradingHours hours;

    /** When each stage but the last ends. */
    private final List<LocalTime> ends;

    private LocalTime time;
    private int stage;
    boolean level3Halt;

    Clock(TradingHours hours, LocalTime time) {
        this.hours = hours;
        this.ends = ImmutableList.of(
                hours.entry(), hours.openingRoute(), hours.open(), hours.closingRoute(), hours.close());
        this.time = time;
        while (stageEndsBy(time)) {
            stage++;
        }
    }

    LocalTime time() {
        return time;
    }

    Stage stage() {
        return STAGES.get(stage);
    }

    boolean hasReached(Stage other) {
        return stage().compareTo(other) >= 0;
    }

    boolean isWithinOfClose(Duration span) {
        return Duration.between(time, hours.close()).compareTo(span) <= 0;
    }

    boolean isDayOver() {
        return level3Halt || stage() == Stage.AFTER_CLOSE;
    }

    /** Moves to the next scheduled time and returns true, or to the target if that comes first. */
    boolean stepToward(LocalTime target) {
        boolean scheduled = stageEndsBy(target);
        time = scheduled ? ends.get(stage++) : target;
        return scheduled;
    }

    private boolean stageEndsBy(LocalTime target) {
        return stage < ends.size() && !target.isBefore(ends.get(stage));
    }
}
