package org.nacre.model.event;

import org.immutables.value.Value;
import org.nacre.model.command.NewOrder;

/** An order failed an entry check, and nothing changed. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderRejected extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderRejected() {}

    /** Returns the order as it was sent. */
    public abstract NewOrder order();

    @Override
    public final long orderId() {
        return order().id();
    }

    @Override
    public final String port() {
        return order().port();
    }

    @Override
    final String what() {
        return "rejected (" + reason() + ")";
    }
}
