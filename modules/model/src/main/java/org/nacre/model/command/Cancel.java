package org.nacre.model.command;

import org.immutables.value.Value;

/** Cancels what is open of an order. If its shares are away, that happens when they return. */
@Value.Immutable
public abstract class Cancel extends Command {
    Cancel() {}

    /** Returns a cancel of this order. */
    public static Cancel of(long orderId) {
        return ImmutableCancel.of(orderId);
    }

    /** Returns the order's id. */
    public abstract long orderId();

    /** Returns a short text for people, such as {@code cancel #7}. */
    @Override
    public final String toString() {
        return "cancel #" + orderId();
    }
}
