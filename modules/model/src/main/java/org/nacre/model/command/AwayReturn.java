package org.nacre.model.command;

import org.immutables.value.Value;

/** The routed shares that did not trade came back. Submitting it for an order with none away throws. */
@Value.Immutable
public abstract class AwayReturn extends Command {
    AwayReturn() {}

    /** Returns the return of this order's routed shares. */
    public static AwayReturn of(long orderId) {
        return ImmutableAwayReturn.of(orderId);
    }

    /** Returns the order's id. */
    public abstract long orderId();

    /** Returns a short text for people, such as {@code away-return #7}. */
    @Override
    public final String toString() {
        return "away-return #" + orderId();
    }
}
