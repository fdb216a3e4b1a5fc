package org.nacre.replay.flow;

import static org.nacre.replay.flow.EasternClock.SECOND;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;

/**
 * Reads ISO 8601 dates with their times. The JDK's parser takes longer than all the rest of a row, so it gets a time
 * only if that differs from the one before in more than its seconds.
 */
final class IsoTimes {
    private static final int DATE_LENGTH = "2025-01-31".length();
    private static final int SECONDS_AT = "2025-01-31T14:30:".length();
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .parseLenient()
            .optionalStart()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private final ZoneId defaultZone;
    private String last = "";
    private String lastZone = "";
    private long lastMinute;
    private boolean zoned = true;

    /** Takes the zone of times that name none. */
    IsoTimes(ZoneId defaultZone) {
        this.defaultZone = defaultZone;
    }

    static boolean isDate(String text) {
        return text.length() > DATE_LENGTH && text.charAt(4) == '-';
    }

    /** Returns whether every time so far has named its zone. */
    boolean allZoned() {
        return zoned;
    }

    /**
     * Returns nanoseconds since 1970.
     *
     * @throws DateTimeException if the text is no such time
     */
    long read(String text) {
        int zoneAt = endOfSeconds(text);
        if (text.regionMatches(0, last, 0, SECONDS_AT)
                && text.length() - zoneAt == lastZone.length()
                && text.endsWith(lastZone)) {
            long seconds = seconds(text, zoneAt);
            if (seconds >= 0) {
                return lastMinute + seconds;
            }
        }
        long nanos = parse(text);
        long seconds = seconds(text, zoneAt);
        last = seconds < 0 ? "" : text;
        lastZone = seconds < 0 ? "" : text.substring(zoneAt);
        lastMinute = nanos - seconds;
        return nanos;
    }

    private long parse(String text) {
        TemporalAccessor parsed = ISO.parse(text.replace(' ', 'T').replace(',', '.'));
        ZoneOffset offset = parsed.query(TemporalQueries.offset());
        zoned &= offset != null;
        Instant instant = LocalDateTime.from(parsed)
                .atZone(offset == null ? defaultZone : offset)
                .toInstant();
        try {
            return Math.addExact(Math.multiplyExact(instant.getEpochSecond(), SECOND), instant.getNano());
        } catch (ArithmeticException e) {
            throw new DateTimeException(text, e);
        }
    }

    private static int endOfSeconds(String text) {
        int end = SECONDS_AT;
        while (end < text.length() && (isDigit(text.charAt(end)) || text.charAt(end) == '.')) {
            end++;
        }
        return end;
    }

    /** Returns the nanoseconds of {@code 07} or {@code 07.25} before the zone, or -1 for anything else. */
    private static long seconds(String text, int end) {
        int length = end - SECONDS_AT;
        if (length < 2 || length > 12 || text.charAt(SECONDS_AT - 1) != ':' || text.startsWith(",", end)) {
            return -1;
        }
        long nanos = 0;
        long unit = 10 * SECOND;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(SECONDS_AT + i);
            if (isDigit(c) == (i == 2)) {
                return -1;
            } else if (i != 2) {
                nanos += (c - '0') * unit;
                unit /= 10;
            }
        }
        return nanos < 60 * SECOND ? nanos : -1;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
