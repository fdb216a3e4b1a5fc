package org.nacre.replay.flow;

import java.time.DateTimeException;
import java.time.ZoneOffset;

/** Reads the times of one Databento CSV file: dates, which are UTC unless they say otherwise, or nanoseconds. */
final class DatabentoTimes {
    /** 1973 in nanoseconds. Any date in seconds, milliseconds or microseconds is less. */
    static final long FIRST_NANOS = 100_000_000_000_000_000L;

    private static final String NO_TIME = Long.toUnsignedString(-1);

    private final IsoTimes dates = new IsoTimes(ZoneOffset.UTC);

    static boolean isMissing(Cells cells, Column column) {
        return cells.isEmpty(column) || cells.is(column, NO_TIME);
    }

    /** Returns nanoseconds since 1970, and tells the file's prices if the time is an integer. */
    long read(Cells cells, Column column, DatabentoPrices prices) {
        String text = cells.text(column);
        if (IsoTimes.isDate(text)) {
            try {
                return dates.read(text);
            } catch (DateTimeException e) {
                throw notATime(cells, column);
            }
        }
        long nanos = cells.isNumber(column) ? cells.exact(column) : 0;
        if (nanos < FIRST_NANOS) {
            throw notATime(cells, column);
        }
        prices.expectIntegers();
        return nanos;
    }

    private static IllegalArgumentException notATime(Cells cells, Column column) {
        return cells.bad(column, "is neither a time such as 2025-01-31T14:30:00.25Z nor nanoseconds since 1970");
    }
}
