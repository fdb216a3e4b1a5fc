package org.nacre.replay.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import org.nacre.replay.internal.book.Clock;

/**
 * The messages on their way in one direction. As on a real connection, they arrive in the order sent.
 *
 * @param <T> the kind of message
 */
final class InFlight<T> {
    /** The time of something that will not happen. */
    static final long NEVER = Long.MAX_VALUE;

    private final Latency latency;
    private final Clock clock;
    private final Deque<Timed<T>> messages = new ArrayDeque<>();
    private long nextArrival = NEVER;
    private long lastArrival = Long.MIN_VALUE;

    private record Timed<T>(long arrival, T message) {}

    InFlight(Latency latency, Clock clock) {
        this.latency = latency;
        this.clock = clock;
    }

    void send(T message) {
        lastArrival = Math.max(lastArrival, latency.arrival(clock));
        messages.addLast(new Timed<>(lastArrival, message));
        nextArrival = Math.min(nextArrival, lastArrival);
    }

    long nextArrival() {
        return nextArrival;
    }

    T receive() {
        T message = messages.removeFirst().message();
        nextArrival = messages.isEmpty() ? NEVER : messages.getFirst().arrival();
        return message;
    }

    int size() {
        return messages.size();
    }
}
