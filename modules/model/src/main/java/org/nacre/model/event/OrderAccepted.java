package org.nacre.model.event;

import org.immutables.value.Value;
import org.nacre.model.command.NewOrder;

/** An order passed every entry check. What becomes of it follows. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderAccepted extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderAccepted() {}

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
        return "accepted, " + order();
    }
}
