package org.nacre.testkit.check;

import java.util.HashMap;
import java.util.Map;
import org.nacre.model.Side;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Shadow;
import org.nacre.testkit.shadow.Walk;

/** Invariant 7: no trade is below an each-order minimum in force. Nor is a walk below an aggregate one, or a fill or kill. */
final class MinimumsRespected extends Checker {
    private final Map<Walk, Long> filledByWalk = new HashMap<>();

    @Override
    void judge(Event event, Shadow shadow) {
        if (event instanceof Trade trade) {
            for (Side side : Side.values()) {
                Order order = shadow.order(trade, side);
                long minimum = order.eachOrderMinimum(order.open);
                require(
                        trade.quantity() >= minimum,
                        "%s traded %s, below its minimum %s",
                        order,
                        trade.quantity(),
                        minimum);
            }
            if (shadow.walk != null && shadow.walk.aggregateMinimum > 0) {
                filledByWalk.merge(shadow.walk, trade.quantity(), Long::sum);
            }
        }
    }

    @Override
    void judge(Step step, Shadow shadow) {
        filledByWalk.forEach((walk, filled) -> require(
                filled >= walk.aggregateMinimum,
                "%s filled %s in all, below its minimum %s",
                walk.taker,
                filled,
                walk.aggregateMinimum));
        filledByWalk.clear();
    }
}
