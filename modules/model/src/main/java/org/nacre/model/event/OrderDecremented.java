package org.nacre.model.event;

import org.immutables.value.Value;

/** Self-trade prevention took shares off an order that stays open. Its total falls by as many. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderDecremented extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderDecremented() {}

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the shares taken off. */
    public abstract long quantity();

    /** Returns the shares still open. */
    public abstract long open();

    @Override
    final String what() {
        return "reduced by " + quantity() + " to " + open();
    }
}
