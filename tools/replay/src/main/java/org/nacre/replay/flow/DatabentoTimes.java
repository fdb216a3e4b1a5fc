package org.nacre.replay.flow;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns the instants of one Databento file into Eastern times of the day, by UTC, on which the file begins. */
final class DatabentoTimes {
    private static final ZoneId EASTERN = ZoneId.of("America/New_York");

    /** 1973 in nanoseconds. Any date in seconds, milliseconds or microseconds is less. */
    private static final long FIRST_NANOS = 100_000_000_000_000_000L;

    private static final int DATE_LENGTH = "2025-01-31".length();
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .parseLenient()
            .optionalStart()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private @Nullable LocalDateTime midnight;

    static boolean isDate(String text) {
        return text.length() > DATE_LENGTH && text.charAt(4) == '-';
    }

    long read(Cells cells, Column column) {
        try {
            Instant instant = instant(cells, column);
            if (midnight == null) {
                midnight = LocalDate.ofInstant(instant, ZoneOffset.UTC).atStartOfDay();
            }
            return Duration.between(midnight, LocalDateTime.ofInstant(instant, EASTERN))
                    .toNanos();
        } catch (DateTimeException | ArithmeticException e) {
            throw notATime(cells, column);
        }
    }

    private static Instant instant(Cells cells, Column column) {
        String text = cells.text(column);
        if (isDate(text)) {
            TemporalAccessor parsed = ISO.parse(text.replace(' ', 'T'));
            ZoneOffset offset = parsed.query(TemporalQueries.offset());
            return LocalDateTime.from(parsed).toInstant(offset == null ? ZoneOffset.UTC : offset);
        }
        if (!Numbers.isNumber(text) || cells.exact(column) < FIRST_NANOS) {
            throw notATime(cells, column);
        }
        return Instant.ofEpochSecond(0, cells.exact(column));
    }

    private static IllegalArgumentException notATime(Cells cells, Column column) {
        return cells.bad(column, "is neither a time such as 2025-01-31T14:30:00.25Z nor nanoseconds since 1970");
    }
}
