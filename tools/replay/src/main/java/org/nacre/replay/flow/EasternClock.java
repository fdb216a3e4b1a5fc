package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the instants of one file into Eastern times, counted from midnight of the day, by UTC, on which it begins. */
public final class EasternClock {
    /** A second in nanoseconds. */
    public static final long SECOND = 1_000_000_000L;

    /** An hour in nanoseconds. */
    public static final long HOUR = 3_600 * SECOND;

    /** A day in nanoseconds. */
    public static final long DAY = 24 * HOUR;

    static final ZoneId ZONE = ZoneId.of("America/New_York");

    /** The year 2200, which leaves room to add to any time. */
    private static final long END = LocalDate.of(2200, 1, 1).toEpochDay() * DAY;

    private static final ZoneRules RULES = ZONE.getRules();

    private @Nullable LocalDate day;
    private long shift;
    private long shiftFrom;
    private long shiftUntil;

    static boolean isTime(long nanosSince1970) {
        return nanosSince1970 >= 0 && nanosSince1970 < END;
    }

    Optional<LocalDate> day() {
        return Optional.ofNullable(day);
    }

    long read(long nanosSince1970) {
        if (nanosSince1970 < shiftFrom || nanosSince1970 >= shiftUntil) {
            findShift(nanosSince1970);
        }
        return nanosSince1970 + shift;
    }

    /** The offset from UTC holds until daylight saving time begins or ends, so it is looked up rarely. */
    private void findShift(long nanosSince1970) {
        checkArgument(isTime(nanosSince1970), "the time is not from 1970 to 2199");
        if (day == null) {
            day = LocalDate.ofEpochDay(nanosSince1970 / DAY);
        }
        Instant instant = Instant.ofEpochSecond(0, nanosSince1970);
        shift = RULES.getOffset(instant).getTotalSeconds() * SECOND - day.toEpochDay() * DAY;
        shiftFrom = Math.max(0, nanos(RULES.previousTransition(instant.plusNanos(1))));
        shiftUntil = Math.min(END, nanos(RULES.nextTransition(instant)));
    }

    private static long nanos(ZoneOffsetTransition transition) {
        return transition.toEpochSecond() * SECOND;
    }
}
