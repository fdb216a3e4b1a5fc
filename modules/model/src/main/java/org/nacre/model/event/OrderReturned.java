package org.nacre.model.event;

import org.immutables.value.Value;

/** Routed shares came back. They now come in again, join the queue or are cancelled. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderReturned extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderReturned() {}

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the shares that came back. */
    public abstract long quantity();

    @Override
    final String what() {
        return "returned with " + quantity();
    }
}
