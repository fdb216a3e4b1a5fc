package org.nacre.replay.internal.run;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nacre.replay.internal.book.Clock;

/** How long a message takes between the strategy and the exchange, in one direction. */
public final class Latency {
    /** No time at all. */
    public static final Latency NONE = new Latency(Duration.ZERO, null);

    private final Duration constant;
    private final @Nullable Function<LocalDateTime, Duration> function;

    private Latency(Duration constant, @Nullable Function<LocalDateTime, Duration> function) {
        this.constant = constant;
        this.function = function;
    }

    /** Returns the same latency for every message. */
    public static Latency constant(Duration latency) {
        return new Latency(checked(latency), null);
    }

    /** Returns a latency that is asked for each message, with the time at which that is sent. */
    public static Latency of(Function<LocalDateTime, Duration> function) {
        return new Latency(Duration.ZERO, requireNonNull(function, "latency"));
    }

    boolean isNone() {
        return function == null && constant.isZero();
    }

    /** Returns when a message that is sent now would arrive, if none were ahead of it. */
    long arrival(Clock clock) {
        return Clock.plus(
                clock.now(), function == null ? constant : checked(function.apply(clock.dateTime(clock.now()))));
    }

    private static Duration checked(Duration latency) {
        checkArgument(!requireNonNull(latency, "latency").isNegative(), "a latency cannot be negative: %s", latency);
        return latency;
    }
}
