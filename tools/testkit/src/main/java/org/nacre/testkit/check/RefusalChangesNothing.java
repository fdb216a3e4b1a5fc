package org.nacre.testkit.check;

import org.nacre.engine.Engine;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.OrderRejected;
import org.nacre.testkit.shadow.Shadow;

/**
 * Invariant 12: a rejected or refused command changes nothing. The refusal is its only event, and a twin that is never
 * given such commands stays in the same state.
 */
final class RefusalChangesNothing extends Checker {
    private final Twin twin;
    private boolean refusedSinceAudit;

    RefusalChangesNothing(Engine engine) {
        twin = new Twin(engine);
    }

    @Override
    void judge(Step step, Shadow shadow) {
        if (step.events().stream()
                .anyMatch(event -> event instanceof OrderRejected || event instanceof ChangeRefused)) {
            require(step.events().size() == 1, "a refused command did more: %s", step.events());
            require(step.feed().isEmpty(), "a refused command published %s", step.feed());
            refusedSinceAudit = true;
        } else {
            twin.submit(step.command());
        }
    }

    @Override
    void audit(Engine engine, Shadow shadow) {
        if (refusedSinceAudit) {
            refusedSinceAudit = false;
            require(engine.stateHash().equals(twin.stateHash()), "a refused command changed the state hash");
        }
    }
}
