package org.nacre.session.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import org.nacre.model.TradingHours;

/** The time of day, which only commands move, and what it means by the {@link TradingHours} (Rule 2600). */
public final class Clock {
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
    private boolean level3Halt;

    public Clock(TradingHours hours, LocalTime time) {
        this.hours = hours;
        this.ends = ImmutableList.of(
                hours.entry(), hours.openingRoute(), hours.open(), hours.closingRoute(), hours.close());
        this.time = time;
        while (stageEndsBy(time)) {
            stage++;
        }
    }

    public LocalTime time() {
        return time;
    }

    public boolean hasBegunRegularHours() {
        return hasReached(Stage.REGULAR_HOURS);
    }

    public boolean isInLevel3Halt() {
        return level3Halt;
    }

    /** Ends the day early, for every symbol (Rule 2622(b)(2)). */
    public void level3Halt() {
        level3Halt = true;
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
    public boolean stepToward(LocalTime target) {
        checkArgument(!target.isBefore(time), "the clock cannot run back, from %s to %s", time, target);
        boolean scheduled = stageEndsBy(target);
        time = scheduled ? ends.get(stage++) : target;
        return scheduled;
    }

    private boolean stageEndsBy(LocalTime target) {
        return stage < ends.size() && !target.isBefore(ends.get(stage));
    }
}
