package org.nacre.model.command;

import org.immutables.value.Value;
import org.nacre.model.Price;
import org.nacre.model.internal.check.Require;

/** A consolidated last sale, the reference of the risk checks. Before regular hours it is ignored. */
@Value.Immutable
public abstract class LastSale extends MarketCommand {
    LastSale() {}

    /** Returns a sale at this price, which need not be on a tick. */
    public static LastSale of(String symbol, Price price) {
        Require.price(price.micros(), "a last sale");
        return ImmutableLastSale.of(symbol, price);
    }

    @Override
    public abstract String symbol();

    /** Returns the price. */
    public abstract Price price();

    /** Returns a short text for people, such as {@code sale XYZ 10.00}. */
    @Override
    public final String toString() {
        return "sale " + symbol() + " " + price();
    }
}
