package org.nacre.model.event;

import org.immutables.value.Value;

/** An order waits for the opening or re-opening. It has no prices and is not displayed. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderQueued extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderQueued() {}

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the shares that wait. */
    public abstract long open();

    @Override
    final String what() {
        return "queued with " + open();
    }
}
