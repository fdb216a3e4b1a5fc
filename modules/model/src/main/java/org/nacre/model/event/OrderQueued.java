package org.nacre.model.event;

import org.immutables.value.Value;
import org.nacre.model.Explanation;

/** An order waits for the opening or re-opening. It has no prices and is not displayed. */
@Value.Immutable
public abstract class OrderQueued extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderQueued() {}

    @Override
    public abstract long orderId();

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the shares that wait. */
    public abstract long open();

    @Override
    public abstract Explanation explanation();

    @Override
    final String what() {
        return "queued with " + open();
    }
}
