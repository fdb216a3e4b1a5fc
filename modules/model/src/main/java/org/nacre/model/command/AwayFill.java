package org.nacre.model.command;

import org.immutables.value.Value;
import org.nacre.model.Price;
import org.nacre.model.internal.check.Require;

/** Routed shares traded on another market. Submitting it throws if they are not away, or the price is beyond the order's limit. */
@Value.Immutable
public abstract class AwayFill extends Command {
    AwayFill() {}

    /** Returns a fill of so many of this order's routed shares. */
    public static AwayFill of(long orderId, long quantity, Price price) {
        Require.quantity(quantity, "an away fill's quantity");
        Require.price(price.micros(), "an away fill's price");
        return ImmutableAwayFill.of(orderId, quantity, price);
    }

    /** Returns the order's id. */
    public abstract long orderId();

    /** Returns the shares that traded. */
    public abstract long quantity();

    /** Returns their price. */
    public abstract Price price();

    /** Returns a short text for people, such as {@code away-fill #7 100 @ 10.00}. */
    @Override
    public final String toString() {
        return "away-fill #" + orderId() + " " + quantity() + " @ " + price();
    }
}
