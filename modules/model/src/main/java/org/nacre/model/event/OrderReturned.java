package org.nacre.model.event;

import org.immutables.value.Value;
import org.nacre.model.Explanation;

/** Routed shares came back. They now come in again, join the queue or are cancelled. */
@Value.Immutable
public abstract class OrderReturned extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderReturned() {}

    @Override
    public abstract long orderId();

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the shares that came back. */
    public abstract long quantity();

    @Override
    public abstract Explanation explanation();

    @Override
    final String what() {
        return "returned with " + quantity();
    }
}
