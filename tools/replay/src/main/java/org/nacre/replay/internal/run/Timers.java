package org.nacre.replay.internal.run;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** A strategy's tasks, by time, and at one time in the order in which they were set. */
final class Timers {
    private final Queue<Timer> timers =
            new PriorityQueue<>(Comparator.comparingLong(Timer::time).thenComparingLong(Timer::serial));
    private long serial;
    private long nextTime = InFlight.NEVER;

    private record Timer(long time, long serial, Runnable task) {}

    void set(long time, Runnable task) {
        timers.add(new Timer(time, serial++, task));
        nextTime = Math.min(nextTime, time);
    }

    long nextTime() {
        return nextTime;
    }

    void runNext() {
        Runnable task = timers.remove().task();
        nextTime = timers.isEmpty() ? InFlight.NEVER : timers.element().time();
        task.run();
    }
}
