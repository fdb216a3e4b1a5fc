package org.nacre.pricing.internal;

import org.nacre.model.Ticks;
import org.nacre.model.internal.check.Require;

/**
 * The valid prices of a tick table (Rules 2612, 509), on signed keys: "below" is less aggressive on either side. One tick
 * below a bid of $1.00 is $0.9999, and half a tick above $0.9999 is $0.99995.
 */
public record TickGrid(long breakpoint, long fine, long coarse) {
    public static final long ONE_DOLLAR = 1_000_000;

    private static final TickGrid EQUITY = new TickGrid(ONE_DOLLAR, 100, 10_000);
    private static final TickGrid NICKEL = new TickGrid(3 * ONE_DOLLAR, 50_000, 100_000);
    private static final TickGrid PENNY = new TickGrid(3 * ONE_DOLLAR, 10_000, 50_000);
    private static final TickGrid PENNY_ALL = new TickGrid(3 * ONE_DOLLAR, 10_000, 10_000);

    public static TickGrid of(Ticks ticks) {
        return switch (ticks) {
            case EQUITY -> EQUITY;
            case NICKEL -> NICKEL;
            case PENNY -> PENNY;
            case PENNY_ALL -> PENNY_ALL;
        };
    }

    /** The size of a tick at this key. */
    public long tick(long key) {
        return Keys.micros(key) < breakpoint ? fine : coarse;
    }

    public boolean isValid(long micros) {
        return Require.isPrice(micros) && micros % tick(micros) == 0;
    }

    public long roundDown(long key) {
        return key - Math.floorMod(key, tick(key));
    }

    /** One tick less aggressive. No constraint stays no constraint. */
    public long below(long key) {
        return key == Keys.UNBOUNDED ? key : roundDown(key - 1);
    }

    public long above(long key) {
        return -roundDown(-key - 1);
    }

    public long halfAbove(long key) {
        return midpoint(key, above(key));
    }

    /** Halfway between two keys of one side, rounded down to a millionth. */
    public static long midpoint(long one, long other) {
        return Math.floorDiv(one + other, 2);
    }

    /** Fees and some rules change at $1.00. */
    public static boolean isSubDollar(long key) {
        return Keys.micros(key) < ONE_DOLLAR;
    }
}
