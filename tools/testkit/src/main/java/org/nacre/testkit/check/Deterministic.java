package org.nacre.testkit.check;

import static java.lang.Math.max;

import java.io.IOException;
import org.nacre.engine.Engine;
import org.nacre.testkit.shadow.Shadow;

/**
 * Invariant 11: the same commands give the same events, also across a snapshot and restore. A twin gets every command,
 * and is replaced by its restored snapshot now and then.
 */
final class Deterministic extends Checker {
    private static final int COMMANDS_PER_RESTORE = 40;

    private final Twin twin;
    private long commandsSinceRestore;

    Deterministic(Engine engine) {
        twin = new Twin(engine);
    }

    @Override
    void judge(Step step, Shadow shadow) {
        commandsSinceRestore++;
        twin.submit(step.command());
        require(twin.events.equals(step.events()), "one engine says %s, and its twin %s", step.events(), twin.events);
        require(twin.feed.equals(step.feed()), "one engine publishes %s, and its twin %s", step.feed(), twin.feed);
    }

    @Override
    void audit(Engine engine, Shadow shadow) {
        if (commandsSinceRestore >= max(COMMANDS_PER_RESTORE, shadow.orders.size())) {
            commandsSinceRestore = 0;
            try {
                twin.restore();
            } catch (IOException e) {
                require(false, "a snapshot was refused: %s", e.getMessage());
            }
            requireSame("the state hash", "a restored twin", twin.stateHash(), engine.stateHash());
        }
    }
}
