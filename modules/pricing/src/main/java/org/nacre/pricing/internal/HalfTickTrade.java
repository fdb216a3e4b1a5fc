package org.nacre.pricing.internal;

import org.nacre.model.Amendment;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Ticks;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;

/**
 * Rule 2617(a)(4)(iv): a taker may not trade at or through a displayed order of its own side, so it pays half a tick
 * more. With a displayed bid at $0.5005 that locks a hidden sell, a buy at $0.5006 takes the sell at $0.50055.
 */
public final class HalfTickTrade {
    public static final Cause TRADED = new Cause(
            Reason.HALF_TICK,
            Rules.HALF_TICK,
            "an order displayed at {displayed} was there first, so this one must beat that price by half a tick");

    private static final Cause OUT_OF_REACH = new Cause(
            Reason.HALF_TICK,
            Rules.HALF_TICK,
            "an order displayed at {displayed} was there first, and this one may not go half a tick further, to {price}");
    private static final Cause NOT_BELOW_A_DOLLAR = new Cause(
            Reason.HALF_TICK,
            Rules.HALF_TICK,
            "an order displayed at {displayed} was there first, and before SR-PEARL-2025-50 there is no half-tick trade below $1.00");

    private final boolean belowADollar;

    public HalfTickTrade(Rulebook rulebook) {
        belowADollar = rulebook.has(Amendment.SR_PEARL_2025_50);
    }

    /** The price of a trade past this displayed order, or {@link Keys#UNBOUNDED} if there can be none. */
    public long price(long displayed) {
        return belowADollar || !TickGrid.isSubDollar(displayed)
                ? TickGrid.of(Ticks.EQUITY).halfAbove(displayed)
                : Keys.UNBOUNDED;
    }

    /** Why a taker does not trade past this displayed order. */
    public Explanation explainStop(long displayed) {
        long price = price(displayed);
        return price == Keys.UNBOUNDED
                ? NOT_BELOW_A_DOLLAR.with(Keys.micros(displayed))
                : OUT_OF_REACH.with(Keys.micros(displayed), Keys.micros(price));
    }
}
