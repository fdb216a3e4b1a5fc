package org.nacre.testkit.shadow;

import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.Ticks;

/** The minimum price variations (Rules 2612, 509): one size below a price, and another from it up. */
public record TickSizes(long small, long from, long large) {
    private static final long CENT = 10_000;

    /** The sizes of this table, in millionths of a dollar. */
    public static TickSizes of(Ticks ticks) {
        return switch (ticks) {
            case EQUITY -> new TickSizes(CENT / 100, 100 * CENT, CENT);
            case NICKEL -> new TickSizes(5 * CENT, 300 * CENT, 10 * CENT);
            case PENNY -> new TickSizes(CENT, 300 * CENT, 5 * CENT);
            case PENNY_ALL -> new TickSizes(CENT, 300 * CENT, CENT);
        };
    }

    /** The nearest tick that is no more aggressive: down for a buy, up for a sell. */
    public Price round(Side side, Price price) {
        long size = price.micros() < from ? small : large;
        long down = Math.floorDiv(price.micros(), size) * size;
        return Price.ofMicros(side == Side.BUY || down == price.micros() ? down : down + size);
    }

    /** The next tick that is less aggressive. Below the lowest valid price that is zero. */
    public Price back(Side side, Price price) {
        return round(side, Prices.forward(side, price, Price.ofMicros(-1)));
    }

    /** The price so many ticks more aggressive, or less if the count is negative. */
    public Price step(Side side, Price price, long ticks) {
        Price stepped = price;
        for (long i = 0; i < Math.abs(ticks); i++) {
            stepped = back(ticks > 0 ? side.opposite() : side, stepped);
        }
        return stepped;
    }
}
