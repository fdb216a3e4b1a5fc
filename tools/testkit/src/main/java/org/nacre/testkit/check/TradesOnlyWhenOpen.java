package org.nacre.testkit.check;

import static java.util.Objects.requireNonNull;

import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;
import org.nacre.testkit.shadow.Market;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Prices;
import org.nacre.testkit.shadow.Shadow;

/**
 * Invariant 8: nothing trades outside continuous trading, except in the opening match, all at the away midpoint and with
 * no Post Only or minimum order. A symbol trades only within the day's hours and outside halts.
 */
final class TradesOnlyWhenOpen extends Checker {
    @Override
    void judge(Event event, Shadow shadow) {
        if (event instanceof Trade trade) {
            Market market = shadow.market(trade.symbol());
            require(!market.halted, "%s is halted: %s", market, trade);
            if (trade.origin() == Trade.Origin.OPENING) {
                requireMatch(trade, market, shadow);
            } else {
                require(market.phase == Phase.CONTINUOUS, "%s is %s: %s", market, market.phase, trade);
            }
        }
    }

    private void requireMatch(Trade trade, Market market, Shadow shadow) {
        Price bid = market.side(Side.BUY).away;
        Price offer = market.side(Side.SELL).away;
        boolean priced = bid != null && offer != null && bid.compareTo(offer) <= 0 && !market.instrument.isOption();
        Price midpoint = priced ? Prices.midpoint(requireNonNull(bid), requireNonNull(offer)) : null;
        requireSame("the opening price", market, trade.price(), midpoint);
        for (Side side : Side.values()) {
            Order order = shadow.order(trade, side);
            require(
                    order.place == Order.Place.QUEUE && order.isEligibleForOpening(),
                    "%s is not eligible: %s",
                    order,
                    trade);
        }
    }

    @Override
    void judge(Step step, Shadow shadow) {
        for (Market market : step.markets(shadow)) {
            Phase scheduled = shadow.scheduledPhase();
            boolean fits = switch (market.phase) {
                case CLOSED -> scheduled == Phase.CLOSED;
                case CONTINUOUS -> scheduled == Phase.CONTINUOUS && !market.halted;
                default ->
                    scheduled != Phase.CLOSED
                            && (market.halted ? market.phase == Phase.HALTED : mayWait(market, scheduled));
            };
            require(
                    fits,
                    "%s is %s at %s, which the clock, halts and quotes do not allow",
                    market,
                    market.phase,
                    step.engine().time());
            requireSame(
                    "the phase",
                    market,
                    step.engine().market(market.instrument.symbol()).phase(),
                    market.phase);
        }
    }

    /** An opening that is due waits only for a quote, and only while there are orders. */
    private static boolean mayWait(Market market, Phase scheduled) {
        if (scheduled == Phase.PRE_OPEN) {
            return market.phase == Phase.PRE_OPEN;
        }
        Price bid = market.side(Side.BUY).away;
        Price offer = market.side(Side.SELL).away;
        boolean quoted = bid != null && offer != null && bid.compareTo(offer) <= 0;
        return !quoted && !market.instrument.isOption() && !market.queue.isEmpty();
    }
}
