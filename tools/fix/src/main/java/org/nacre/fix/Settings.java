package org.nacre.fix;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/**
 * How to serve a venue.
 *
 * @param address where to listen; port 0 takes any that is free
 * @param data the folder of the day's files
 * @param wallClock the time that the market follows; with none, only {@code at} moves its clock
 * @param rate the most messages a second that are taken from one port
 * @param patience how long a client has to log on, and may go without reading what waits for it
 * @param plainFix whether to speak only standard FIX 4.2, and to hold clients to all of its session rules
 */
public record Settings(
        InetSocketAddress address,
        Path data,
        Optional<Clock> wallClock,
        int rate,
        Duration patience,
        boolean plainFix) {
    /** The rate unless another is given. */
    public static final int RATE = 10_000;

    /** The patience unless another is given. */
    public static final Duration PATIENCE = Duration.ofSeconds(10);

    /** Settings that speak the exchange's own dialect. */
    public Settings(InetSocketAddress address, Path data, Optional<Clock> wallClock, int rate, Duration patience) {
        this(address, data, wallClock, rate, patience, false);
    }
}
