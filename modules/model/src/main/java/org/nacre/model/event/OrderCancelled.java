package org.nacre.model.event;

import org.immutables.value.Value;
import org.nacre.model.Explanation;

/** What was open of an order is cancelled, and its id is free. */
@Value.Immutable
public abstract class OrderCancelled extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderCancelled() {}

    @Override
    public abstract long orderId();

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the shares cancelled. */
    public abstract long quantity();

    @Override
    public abstract Explanation explanation();

    @Override
    final String what() {
        return "cancelled with " + quantity() + " left (" + reason() + ")";
    }
}
