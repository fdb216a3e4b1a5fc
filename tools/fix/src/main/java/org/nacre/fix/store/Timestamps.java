package org.nacre.fix.store;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import quickfix.UtcTimestampPrecision;
import quickfix.field.converter.UtcTimestampConverter;

/** The time as FIX writes it: {@code 20260105-15:00:00.250}, in UTC. */
public final class Timestamps {
    private Timestamps() {}

    public static String now() {
        Instant now = Clock.systemUTC().instant();
        return UtcTimestampConverter.convert(
                LocalDateTime.ofInstant(now, ZoneOffset.UTC), UtcTimestampPrecision.MILLIS);
    }
}
