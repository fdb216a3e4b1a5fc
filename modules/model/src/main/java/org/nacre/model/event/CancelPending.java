package org.nacre.model.event;

import org.immutables.value.Value;

/** An order whose shares are away will be cancelled when they return. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class CancelPending extends OrderEvent {
    /** For the exchange's own use. */
    protected CancelPending() {}

    /** Returns the symbol. */
    public abstract String symbol();

    @Override
    final String what() {
        return "is to be cancelled";
    }
}
