package org.nacre.model.event;

import org.immutables.value.Value;
import org.nacre.model.Explanation;

/** An order whose shares are away will be cancelled when they return. */
@Value.Immutable
public abstract class CancelPending extends OrderEvent {
    /** For the exchange's own use. */
    protected CancelPending() {}

    @Override
    public abstract long orderId();

    /** Returns the symbol. */
    public abstract String symbol();

    @Override
    public abstract Explanation explanation();

    @Override
    final String what() {
        return "is to be cancelled";
    }
}
