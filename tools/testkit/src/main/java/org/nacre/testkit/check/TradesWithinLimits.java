package org.nacre.testkit.check;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Placement;
import org.nacre.testkit.shadow.Prices;
import org.nacre.testkit.shadow.Shadow;

/**
 * Invariant 3: no trade breaks either order's limit, the bands or the taker's collar, and no taker but an ISO trades
 * through the away quote. In the opening both orders' collars count.
 */
final class TradesWithinLimits extends Checker {
    @Override
    void judge(Event event, Shadow shadow) {
        if (event instanceof Trade trade) {
            for (Side side : Side.values()) {
                Order order = shadow.order(trade, side);
                requireWithin("limit", order.limit, order, trade);
                requireWithin("band", order.market.side(side).band, order, trade);
                requireWithin("collar", order.collar, order, trade);
                if (trade.takerSide().orElse(null) == side) {
                    requireWithin("away quote", Placement.awayBound(order), order, trade);
                }
            }
        }
    }

    private void requireWithin(String what, @Nullable Price bound, Order order, Trade trade) {
        boolean within = !Prices.beyond(order.side, trade.price(), bound);
        require(within, "%s traded at %s, beyond its %s of %s", order, trade.price(), what, bound);
    }
}
