package org.nacre.testkit.shadow;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** Compares prices as one side sees them. A null bound is no constraint. */
public final class Prices {
    /** Where equity ticks and fees change. */
    private static final Price DOLLAR = Price.parse("1.00");

    private Prices() {}

    /** Whether the price is more aggressive than the bound: higher for a buy, lower for a sell. */
    public static boolean beyond(Side side, Price price, @Nullable Price bound) {
        return bound != null && (side == Side.BUY ? price.compareTo(bound) > 0 : price.compareTo(bound) < 0);
    }

    /** Whether the price is at or beyond the bound. */
    public static boolean reaches(Side side, Price price, @Nullable Price bound) {
        return price.equals(bound) || beyond(side, price, bound);
    }

    /** The least aggressive of the price and the bounds. */
    static Price least(Side side, Price price, @Nullable Price... bounds) {
        Price least = price;
        for (Price bound : bounds) {
            if (bound != null && beyond(side, least, bound)) {
                least = bound;
            }
        }
        return least;
    }

    /** The more aggressive of the two. */
    static Price most(Side side, Price price, @Nullable Price other) {
        return least(side.opposite(), price, other);
    }

    /** As far as an order with no limit may go. */
    static Price unlimited(Side side) {
        return side == Side.BUY ? Price.MAX : Price.ZERO;
    }

    /** The price made more aggressive by an amount. */
    static Price forward(Side side, Price price, Price amount) {
        return side == Side.BUY ? price.plus(amount) : price.minus(amount);
    }

    /** Halfway between two prices that are on ticks, which is always a whole number of millionths. */
    public static Price midpoint(Price one, Price other) {
        return Price.ofMicros((one.micros() + other.micros()) / 2);
    }

    /** Whether the price is below $1.00. */
    static boolean isSubDollar(Price price) {
        return price.compareTo(DOLLAR) < 0;
    }

    static BigDecimal dollars(Price price) {
        return BigDecimal.valueOf(price.micros(), 6);
    }
}
