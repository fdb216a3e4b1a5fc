package org.nacre.replay.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.nacre.replay.internal.book.Clock;

/**
 * Carries all that the exchange says to the strategy. What one step of the exchange brings is collected in a batch,
 * which arrives whole, so the strategy always sees the exchange as it stood at one moment.
 */
final class News {
    private final boolean delayed;
    private final InFlight<Batch> inFlight;
    private final Runnable onBook;
    private Batch batch = new Batch();

    private static final class Batch {
        final List<Runnable> updates = new ArrayList<>();
        final List<Runnable> calls = new ArrayList<>();
        boolean bookChanged;
    }

    News(Latency latency, Clock clock, Runnable onBook) {
        delayed = !latency.isNone();
        inFlight = new InFlight<>(latency, clock);
        this.onBook = onBook;
    }

    boolean isDelayed() {
        return delayed;
    }

    /** Adds a change to what the strategy knows. All of a batch's are made before its first call. */
    void update(Runnable update) {
        batch.updates.add(update);
    }

    /** Adds a call of the strategy. */
    void call(Runnable call) {
        batch.calls.add(call);
    }

    void bookChanged() {
        batch.bookChanged = true;
    }

    int collected() {
        return batch.updates.size() + batch.calls.size();
    }

    /** Ends the batch. With no latency it is delivered at once. */
    void send() {
        if (!delayed) {
            deliver(batch);
        } else if (batch.bookChanged || collected() > 0) {
            inFlight.send(batch);
            batch = new Batch();
        }
    }

    long nextArrival() {
        return inFlight.nextArrival();
    }

    void deliverNext() {
        deliver(inFlight.receive());
    }

    private void deliver(Batch arrived) {
        runAll(arrived.updates);
        runAll(arrived.calls);
        if (arrived.bookChanged) {
            arrived.bookChanged = false;
            onBook.run();
        }
    }

    private static void runAll(List<Runnable> tasks) {
        if (!tasks.isEmpty()) {
            tasks.forEach(Runnable::run);
            tasks.clear();
        }
    }
}
