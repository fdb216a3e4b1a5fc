package org.nacre.replay.internal.run;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.nacre.replay.Market;
import org.nacre.replay.Strategy;
import org.nacre.replay.internal.run.OwnScript.Timed;

/** The strategy that sends a scenario's commands at their times, whatever the market does. */
public final class ScriptedOrders implements Strategy {
    private final Deque<Timed> unsent;
    private final LocalDateTime midnight;

    /** Takes the scenario's times as moments of this recording. */
    public ScriptedOrders(OwnScript script, Span recording) {
        unsent = new ArrayDeque<>(script.commandsIn(recording));
        midnight = recording.day().atStartOfDay();
    }

    /** Returns the commands whose time has not come. */
    public List<Timed> unsent() {
        return List.copyOf(unsent);
    }

    /** Returns the time of its next command, which at the start may be before the recording's first row. */
    public long nextTime() {
        return unsent.isEmpty() ? InFlight.NEVER : unsent.getFirst().time();
    }

    @Override
    public void onStart(Market market) {
        waitForNext(market);
    }

    private void waitForNext(Market market) {
        if (!unsent.isEmpty()) {
            long time = nextTime();
            market.at(midnight.plusNanos(time), () -> {
                while (nextTime() == time) {
                    market.submit(unsent.removeFirst().command());
                }
                waitForNext(market);
            });
        }
    }
}
