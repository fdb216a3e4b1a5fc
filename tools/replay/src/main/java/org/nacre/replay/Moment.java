package org.nacre.replay;

import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Where a replay stands.
 *
 * @param row the data row being played, or for an own statement the last one played
 * @param time nanoseconds from midnight, Eastern
 */
record Moment(long row, long time) {
    private static final long DAY = Duration.ofDays(1).toNanos();
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SSSSSSSSS", Locale.ROOT);

    /** Returns the time of day, with the days after or before the recording's own: {@code 09:30:00.000000000+1d}. */
    String clock() {
        long days = Math.floorDiv(time, DAY);
        return CLOCK.format(LocalTime.ofNanoOfDay(Math.floorMod(time, DAY)))
                + (days == 0 ? "" : String.format(Locale.ROOT, "%+dd", days));
    }
}
