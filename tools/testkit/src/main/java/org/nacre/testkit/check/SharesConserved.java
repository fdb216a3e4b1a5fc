package org.nacre.testkit.check;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.Phase;
import org.nacre.model.Side;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderQueued;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.OrderReturned;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.Trade;
import org.nacre.model.view.OrderView;
import org.nacre.testkit.shadow.Market;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Shadow;

/**
 * Invariant 5: for every order, entered = open + filled + cancelled + away. Each event accounts for exactly the shares
 * that the order has, and the engine's view of the order agrees.
 */
final class SharesConserved extends Checker {
    @Override
    void judge(Event event, Shadow shadow) {
        require(shadow.knowsOrdersOf(event), "no open order fits: %s", event);
        if (event instanceof OrderAccepted accepted) {
            require(!shadow.orders.containsKey(accepted.orderId()), "an open order's id was taken: %s", event);
        } else if (event instanceof Trade trade) {
            for (Side side : Side.values()) {
                Order order = shadow.order(trade, side);
                boolean fits = order.side == side && trade.quantity() > 0 && trade.quantity() <= order.open;
                require(fits, "%s has %s to %s: %s", order, order.open, order.side, event);
            }
        } else if (event instanceof OrderEvent about && Shadow.changesAnOrder(event)) {
            Order order = shadow.order(about.orderId());
            require(adds(about, order), "%s has %s open and %s away: %s", order, order.open, order.away, event);
        }
    }

    private static boolean adds(OrderEvent event, Order order) {
        if (event instanceof OrderPriced priced) {
            return priced.open() == order.open && priced.shown() == order.fullSlice();
        } else if (event instanceof OrderQueued queued) {
            return queued.open() == order.open;
        } else if (event instanceof OrderCancelled cancel) {
            return cancel.quantity() == order.open && order.away == 0;
        } else if (event instanceof OrderDecremented decrement) {
            return decrement.open() == order.open - decrement.quantity() && decrement.open() > 0;
        } else if (event instanceof OrderReplaced replace) {
            return replace.open() == replace.quantity() - order.filled && order.away == 0;
        } else if (event instanceof OrderRouted route) {
            return route.quantity() == order.open && order.away == 0;
        } else if (event instanceof OrderReturned back) {
            return back.quantity() == order.away;
        }
        return event instanceof OrderFilledAway fill && fill.quantity() <= order.away;
    }

    @Override
    void judge(Step step, Shadow shadow) {
        for (Order order : shadow.changed) {
            OrderView view = step.engine().order(order.sent.id()).orElse(null);
            if (order.open + order.away == 0) {
                require(view == null, "%s is finished, but the engine has %s", order, view);
            } else {
                require(order.place != Order.Place.INCOMING, "%s shares of %s went nowhere", order.open, order);
                require(order.mayStay(), "%s stays open, though it may only take", order);
                requireAgrees(view, order);
            }
        }
    }

    @Override
    void audit(Engine engine, Shadow shadow) {
        int count = 0;
        for (Market market : shadow.markets.values()) {
            for (OrderView view : engine.market(market.instrument.symbol()).orders()) {
                require(shadow.orders.containsKey(view.id()), "the engine has an order that is not open: %s", view);
                requireAgrees(view, shadow.order(view.id()));
                require(market.phase != Phase.CLOSED || view.open() == 0, "#%s outlived the day", view.id());
                count++;
            }
        }
        requireSame("the number of open orders", "the engine", count, shadow.orders.size());
    }

    private void requireAgrees(@Nullable OrderView view, Order order) {
        require(view != null, "%s is open, but the engine has lost it", order);
        requireSame("the open quantity", order, requireNonNull(view).open(), order.open);
        requireSame("the quantity away", order, view.away(), order.away);
        requireSame("the filled quantity", order, view.filled(), order.filled);
        requireSame("the shown quantity", order, view.shown(), order.shown);
        requireSame("the limit", order, view.limit().orElse(null), order.limit);
        requireSame("the working price", order, view.workingPrice().orElse(null), order.working);
        requireSame("the display price", order, view.displayPrice().orElse(null), order.display);
        requireSame("the status", order, view.status(), order.status());
    }
}
