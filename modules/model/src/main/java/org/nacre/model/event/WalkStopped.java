package org.nacre.model.event;

import org.immutables.value.Value;
import org.nacre.model.Explanation;

/** An incoming or advancing order did not take an order within its limit. This changes nothing: it says why. */
@Value.Immutable
public abstract class WalkStopped extends OrderEvent {
    /** For the exchange's own use. */
    protected WalkStopped() {}

    @Override
    public abstract long orderId();

    /** Returns the symbol. */
    public abstract String symbol();

    @Override
    public abstract Explanation explanation();

    @Override
    final String what() {
        return "does not take";
    }
}
