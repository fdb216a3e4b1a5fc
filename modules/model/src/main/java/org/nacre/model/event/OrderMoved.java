package org.nacre.model.event;

import org.immutables.value.Value;

/** A resting order retreated, advanced or was suspended. Any trades of an advance come before this. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderMoved extends OrderPriced {
    /** For the exchange's own use. */
    protected OrderMoved() {}

    /** Returns whether it left its place for a more aggressive price, and not for a less aggressive one. */
    public abstract boolean isAdvance();

    /** Returns whether it kept its timestamp, as only an option order does. */
    public abstract boolean isTimestampKept();

    @Override
    final String what() {
        return where(isAdvance() ? "advances to" : "retreats to") + (isTimestampKept() ? ", keeping its time" : "");
    }
}
