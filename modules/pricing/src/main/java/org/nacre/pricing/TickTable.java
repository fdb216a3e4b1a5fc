package org.nacre.pricing;

import static java.lang.Math.max;

import java.util.Optional;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.Ticks;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.TickGrid;

/**
 * The prices at which orders may be entered and displayed (Rules 2612, 509). For an equity, one tick below $1.00 is
 * $0.9999 and one above is $1.01.
 *
 * <p>The methods that return a price take one from 0 to $10,000,000, and are empty past either end of the table.
 */
public final class TickTable {
    private final TickGrid grid;

    private TickTable(TickGrid grid) {
        this.grid = grid;
    }

    /** Returns the table of these ticks. */
    public static TickTable of(Ticks ticks) {
        return new TickTable(TickGrid.of(ticks));
    }

    /** Returns whether this price is on a tick, above 0 and at most $10,000,000. */
    public boolean isValid(Price price) {
        return grid.isValid(price.micros());
    }

    /** Returns the highest valid price below this one. */
    public Optional<Price> below(Price price) {
        return valid(grid.below(micros(price)));
    }

    /** Returns the lowest valid price above this one. */
    public Optional<Price> above(Price price) {
        return valid(grid.above(micros(price)));
    }

    /** Returns the highest valid price at or below this one. */
    public Optional<Price> roundDown(Price price) {
        return valid(grid.roundDown(micros(price)));
    }

    /** Returns the lowest valid price at or above this one. */
    public Optional<Price> roundUp(Price price) {
        return valid(grid.above(max(0, micros(price) - 1)));
    }

    /** Returns the price halfway between this one and the next valid price above: $10.005 for $10.00 (Rule 2617(a)(4)(iv)). */
    public Optional<Price> halfTickAbove(Price price) {
        return above(price).map(next -> midpoint(Side.BUY, price, next));
    }

    /** Returns the price halfway between this one and the next valid price below: $0.99995 for $1.00. */
    public Optional<Price> halfTickBelow(Price price) {
        return below(price).map(next -> midpoint(Side.SELL, next, price));
    }

    /**
     * Returns the price halfway between a bid and an offer, at which a midpoint peg of this side works (Rule 2614(a)(3)).
     * It need not be on a tick. Half a millionth is rounded down for a buy and up for a sell.
     */
    public static Price midpoint(Side side, Price bid, Price offer) {
        return Keys.price(TickGrid.midpoint(Keys.of(side, micros(bid)), Keys.of(side, micros(offer))));
    }

    private static long micros(Price price) {
        Require.amount(price.micros(), "a price");
        return price.micros();
    }

    private static Optional<Price> valid(long micros) {
        return Require.isPrice(micros) ? Optional.of(Price.ofMicros(micros)) : Optional.empty();
    }
}
