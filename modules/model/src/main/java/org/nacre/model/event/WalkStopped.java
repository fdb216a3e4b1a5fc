package org.nacre.model.event;

import org.immutables.value.Value;

/** An incoming or advancing order did not take an order within its limit. This changes nothing: it says why. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class WalkStopped extends OrderEvent {
    /** For the exchange's own use. */
    protected WalkStopped() {}

    /** Returns the symbol. */
    public abstract String symbol();

    @Override
    final String what() {
        return "does not take";
    }
}
