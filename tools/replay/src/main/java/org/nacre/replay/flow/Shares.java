package org.nacre.replay.flow;

import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;

/**
 * The shares at one price.
 *
 * @param price the price
 * @param size the shares
 */
public record Shares(Price price, long size) implements PriceLevel {
    /** Returns the order of a side's prices, best first: the highest bid, or the lowest offer. */
    public static Comparator<Price> bestFirst(Side side) {
        return side == Side.BUY ? Comparator.reverseOrder() : Comparator.naturalOrder();
    }

    /** Returns a number that is higher the better a price is for its side, so that one comparison serves both. */
    public static long rank(Side side, Price price) {
        return side == Side.BUY ? price.micros() : -price.micros();
    }

    /** Returns the better of two prices for a side. Either may be missing. */
    public static @Nullable Price better(Side side, @Nullable Price one, @Nullable Price other) {
        return one == null || (other != null && rank(side, other) > rank(side, one)) ? other : one;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d at %s", size, price);
    }
}
