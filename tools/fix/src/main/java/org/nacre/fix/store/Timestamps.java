package org.nacre.fix.store;

import com.google.common.base.Strings;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import quickfix.FieldConvertError;
import quickfix.UtcTimestampPrecision;
import quickfix.field.converter.UtcTimestampConverter;

/** The time as FIX writes it: {@code 20260105-15:00:00.250}, in UTC. */
public final class Timestamps {
    /** The shape of a timestamp. Clients give anything from no fraction of a second to picoseconds. */
    public static final Pattern SHAPE = Pattern.compile("(\\d{8}-\\d\\d:\\d\\d:\\d\\d)(?:\\.(\\d{1,12}))?");

    private static final int MILLIS = 3;

    private Timestamps() {}

    public static String now() {
        return format(Clock.systemUTC().instant());
    }

    public static String format(Instant time) {
        return UtcTimestampConverter.convert(
                LocalDateTime.ofInstant(time, ZoneOffset.UTC), UtcTimestampPrecision.MILLIS);
    }

    /** Reads a timestamp to the millisecond, if it is one. */
    public static Optional<Instant> parse(String text) {
        Matcher parts = SHAPE.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String millis = Strings.padEnd(Strings.nullToEmpty(parts.group(2)), MILLIS, '0');
        try {
            return Optional.of(
                    UtcTimestampConverter.convertToLocalDateTime(parts.group(1) + "." + millis.substring(0, MILLIS))
                            .toInstant(ZoneOffset.UTC));
        } catch (FieldConvertError noSuchTime) {
            return Optional.empty();
        }
    }
}
