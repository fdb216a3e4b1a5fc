package org.nacre.model.event;

import org.immutables.value.Value;

/** What was open of an order is cancelled, and its id is free. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderCancelled extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderCancelled() {}

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the shares cancelled. */
    public abstract long quantity();

    @Override
    final String what() {
        return "cancelled with " + quantity() + " left (" + reason() + ")";
    }
}
