package org.nacre.pricing.internal;

import java.util.Optional;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.check.Require;

/**
 * Prices as signed keys, so that one piece of code serves both sides. A buy's key is its price in millionths and a
 * sell's is the negative, so a higher key is always more aggressive. Every rule is written for a buy: "the lower of" is
 * {@code min}, and a key of the other side is negated to read it from this one.
 */
public final class Keys {
    /** A ceiling that holds nothing back, and the limit of a market order. Two can be added without overflow. */
    public static final long UNBOUNDED = Long.MAX_VALUE / 4;

    /** No price: an empty side, a hidden order's display, a suspended peg. From the other side it is {@link #UNBOUNDED}. */
    public static final long NONE = -UNBOUNDED;

    private Keys() {}

    /** 0 for a buy and 1 for a sell. Sides come in no pattern, so a branch on one is mispredicted half the time. */
    @SuppressWarnings("EnumOrdinal") // It is never stored.
    public static int index(Side side) {
        return side.ordinal();
    }

    public static long of(Side side, long micros) {
        return micros * (1 - 2 * index(side));
    }

    public static long of(Side side, Price price) {
        return of(side, price.micros());
    }

    /** The price of a key, in millionths. */
    public static long micros(long key) {
        return Math.abs(key);
    }

    public static Price price(long key) {
        return Price.ofMicros(micros(key));
    }

    public static Optional<Price> optionalPrice(long key) {
        return micros(key) == UNBOUNDED ? Optional.empty() : Optional.of(price(key));
    }

    /** Whether a key that was worked out for this side is still a price that the exchange accepts. */
    public static boolean isPrice(Side side, long key) {
        return Require.isPrice(of(side, key));
    }

    /** An order's limit as a key. A market order's is {@link #UNBOUNDED}. */
    public static long limit(NewOrder order) {
        return order.isMarket() ? UNBOUNDED : of(order.side(), order.price().orElseThrow());
    }
}
