package org.nacre.testkit.check;

import static java.lang.Math.min;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Phase;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderRefilled;
import org.nacre.testkit.shadow.Market;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Placement;
import org.nacre.testkit.shadow.Settling;
import org.nacre.testkit.shadow.Shadow;

/**
 * Invariant 9: after a command no order should retreat, advance, unblock, be refilled or be released. On the way there,
 * each order is put at exactly the prices that the rules give, and takers come in their turn.
 */
final class BookSettled extends Checker {
    private final Map<Market, List<@Nullable Object>> settledUnder = new HashMap<>();

    @Override
    void judge(Settling.Due taker, Shadow shadow) {
        // Finding the next turn afresh for each of thousands of advancing pegs would take too long.
        if (taker.order().place != Order.Place.INCOMING && shadow.orders.size() <= Panel.SMALL) {
            Settling.Due due = Settling.next(taker.order().market);
            require(
                    taker.equals(due),
                    "%s came in out of turn: %s",
                    taker.order(),
                    due == null ? "nothing is due" : due);
        }
    }

    @Override
    void judge(Event event, Shadow shadow) {
        if (event instanceof OrderPriced priced) {
            Order order = shadow.order(priced.orderId());
            Placement place = new Placement(
                    priced.workingPrice().orElse(null), priced.displayPrice().orElse(null));
            if (event instanceof OrderRefilled) {
                require(place.holds(order), "a refill moved %s, now %s", order, place);
            } else {
                requireSame("the place", order, place, Placement.of(order));
                boolean retreats = event instanceof OrderMoved move && !move.isAdvance();
                require(!retreats || place.isRetreatFor(order), "%s had no cause to retreat", order);
            }
        }
    }

    @Override
    void judge(Step step, Shadow shadow) {
        for (Market market : step.markets(shadow)) {
            Settling.Due due = market.phase == Phase.CONTINUOUS ? nextIn(market, shadow) : null;
            require(due == null, "%s", due);
        }
        for (Order order : shadow.changed) {
            require(
                    order.place != Order.Place.BOOK
                            || order.shown >= min(order.fullSlice(), order.market.instrument.roundLot()),
                    "%s shows only %s, and should be refilled",
                    order,
                    order.shown);
        }
    }

    /** In a large book, an order that was settled is not looked at again until it or the market changes. */
    private Settling.@Nullable Due nextIn(Market market, Shadow shadow) {
        if (shadow.orders.size() <= Panel.SMALL) {
            settledUnder.remove(market);
            return Settling.next(market);
        }
        List<@Nullable Object> conditions = market.conditions();
        if (!conditions.equals(settledUnder.put(market, conditions))) {
            return Settling.next(market);
        }
        List<Order> changed = shadow.changed.stream()
                .filter(order -> order.market == market && order.place == Order.Place.BOOK && order.open > 0)
                .toList();
        return Settling.next(market, changed);
    }
}
