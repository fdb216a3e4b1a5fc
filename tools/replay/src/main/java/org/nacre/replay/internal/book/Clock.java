package org.nacre.replay.internal.book;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** Where a replay stands. Its times are nanoseconds from midnight, Eastern, of the recording's day. */
public final class Clock {
    private final LocalDateTime midnight;
    private long row;
    private long stamp;
    private long now;

    /** Starts before the first row. */
    public Clock(LocalDate day, long start) {
        midnight = day.atStartOfDay();
        stamp = start;
        now = start;
    }

    /** Returns the data row being played, or between rows the last one played. */
    public long row() {
        return row;
    }

    /** Returns the time, which never runs back. */
    public long now() {
        return now;
    }

    /** Returns the time to report: that of the row being played, even if an earlier row had a later one. */
    public long stamp() {
        return stamp;
    }

    /** Moves to a row. */
    public void moveToRow(long number, long time) {
        row = number;
        stamp = time;
        now = Math.max(now, time);
    }

    /** Moves to a time between rows. */
    public void moveTo(long time) {
        now = Math.max(now, time);
        stamp = now;
    }

    /** Returns one of its times with its date. */
    public LocalDateTime dateTime(long time) {
        return midnight.plusNanos(time);
    }

    /** Returns a date and time as one of its times, or the nearest that there is. */
    public long time(LocalDateTime dateTime) {
        return plus(0, Duration.between(midnight, dateTime));
    }

    /** Returns a later time, or the last that there is. */
    public static long plus(long time, Duration delay) {
        try {
            return Math.addExact(time, delay.toNanos());
        } catch (ArithmeticException e) {
            return delay.isNegative() ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
    }
}
