package org.nacre.testkit.shadow;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderQueued;
import org.nacre.model.event.OrderRefilled;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.OrderReturned;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.Trade;

/** The open orders, and what each kind of event does to one. */
final class OpenOrders {
    final Map<Long, Order> byId = new LinkedHashMap<>();
    final Set<Order> changed = new LinkedHashSet<>();

    private @Nullable Order lastEntered;
    private long sequence;

    /** The order that has just been accepted, replaced or returned, until it is given a place or is finished. */
    @Nullable
    Order incoming() {
        return lastEntered;
    }

    void accept(Order order) {
        byId.put(order.sent.id(), order);
        enter(order);
    }

    void fill(Order order, Trade trade) {
        Order.Place place = lift(order);
        order.open -= trade.quantity();
        order.filled += trade.quantity();
        // A maker's slice ranks before its reserve, and a taker spends its reserve first.
        boolean maker = trade.takerSide().orElse(order.side) != order.side;
        order.shown = maker ? max(0, order.shown - trade.quantity()) : min(order.shown, order.open);
        put(order, place);
    }

    void change(Order order, OrderEvent event) {
        Order.Place place = lift(order);
        if (event instanceof OrderPriced priced) {
            price(order, priced);
            place = Order.Place.BOOK;
        } else if (event instanceof OrderQueued) {
            place = Order.Place.QUEUE;
        } else if (event instanceof OrderCancelled) {
            order.open = 0;
        } else if (event instanceof OrderDecremented decrement) {
            order.open -= decrement.quantity();
        } else if (event instanceof OrderRouted route) {
            order.away = order.open;
            order.open = 0;
            order.routedTo = route.destination();
            place = Order.Place.AWAY;
        } else if (event instanceof OrderFilledAway fill) {
            order.away -= fill.quantity();
            order.filled += fill.quantity();
        } else if (event instanceof OrderReturned) {
            order.open = order.away;
            order.away = 0;
            place = enter(order);
        } else if (event instanceof OrderReplaced replace) {
            order.limit = replace.price().orElse(null);
            order.open = replace.quantity() - order.filled;
            if (!replace.isTimestampKept()) {
                order.hasRested = false;

                place = enter(order);
            }
        }
        order.shown = min(order.shown, order.open);
        put(order, place);
    }

    private void price(Order order, OrderPriced event) {
        order.shown = event.shown();
        if (event instanceof OrderRefilled) {
            order.sliceTimestamp = ++sequence;
            return;
        }
        order.cap = Placement.cap(order);
        order.inPostOnlyProcess = Placement.entersPostOnlyProcess(order);
        order.working = event.workingPrice().orElse(null);
        order.display = event.displayPrice().orElse(null);
        order.collar = null;
        order.hasRested = true;
        if (!(event instanceof OrderMoved move && move.isTimestampKept())) {
            order.timestamp = ++sequence;
            order.sliceTimestamp = order.timestamp;
        }
        if (!(event instanceof OrderMoved move) || move.isAdvance()) {
            order.turn = ++sequence;
        }
    }

    private Order.Place enter(Order order) {
        order.timestamp = ++sequence;
        order.collarDue = true;
        unprice(order);
        changed.add(order);
        lastEntered = order;
        return Order.Place.INCOMING;
    }

    /** Takes the order out of the book or queue, so that it can be changed, and returns where it was. */
    Order.Place lift(Order order) {
        Order.Place place = order.place;
        if (place == Order.Place.BOOK) {
            order.market.side(order.side).remove(order);
        } else if (place == Order.Place.QUEUE) {
            order.market.queue.remove(order);
        }
        order.place = Order.Place.INCOMING;
        changed.add(order);
        return place;
    }

    private void put(Order order, Order.Place place) {
        order.place = place;
        if (order == lastEntered && (place != Order.Place.INCOMING || order.open == 0)) {
            lastEntered = null;
        }
        if (order.open + order.away == 0) {
            byId.remove(order.sent.id());
        } else if (place == Order.Place.BOOK) {
            order.market.side(order.side).add(order);
        } else if (place == Order.Place.QUEUE) {
            unprice(order);
            order.market.queue.add(order);
        } else if (place == Order.Place.AWAY) {
            unprice(order);
        }
    }

    private static void unprice(Order order) {
        order.working = null;
        order.display = null;
        order.cap = null;
        order.shown = 0;
    }
}
