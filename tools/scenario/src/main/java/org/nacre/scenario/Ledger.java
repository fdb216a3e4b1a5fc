package org.nacre.scenario;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.nacre.engine.Engine;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.Trade;
import org.nacre.model.view.OrderView;
import org.nacre.scenario.Expectation.OrderField;
import org.nacre.scenario.Expectation.OrderStatus;

/** How the last order with each id stands. The engine forgets an order once it is finished, so that comes from events. */
final class Ledger {
    private final Map<Long, History> byId = new HashMap<>();

    void note(Event event) {
        if (event instanceof OrderAccepted accepted) {
            byId.put(accepted.orderId(), new History());
        } else if (event instanceof OrderRejected rejected && !event.reason().equals(Reason.DUPLICATE_ID)) {
            byId.put(rejected.orderId(), new History());
            of(rejected.orderId()).end(OrderStatus.REJECTED, event.reason());
        } else if (event instanceof OrderCancelled cancelled) {
            of(cancelled.orderId()).end(OrderStatus.CANCELLED, event.reason());
        } else if (event instanceof OrderFilledAway away) {
            of(away.orderId()).fill(away.quantity());
        } else if (event instanceof Trade trade) {
            of(trade.buyOrderId()).fill(trade.quantity());
            of(trade.sellOrderId()).fill(trade.quantity());
        }
    }

    /** Everything that can be expected of the order, unless no order has had this id. */
    Optional<Expectation.Order> standing(String name, long id, Engine engine) {
        return Optional.ofNullable(byId.get(id)).map(history -> {
            Optional<OrderView> open = engine.order(id).filter(view -> history.status != OrderStatus.REJECTED);
            return new Expectation.Order(
                    name,
                    open.map(view -> OrderStatus.valueOf(view.status().name())).orElse(history.status),
                    history.reason,
                    ImmutableMap.of(
                            OrderField.OPEN,
                                    open.map(OrderView::open).orElse(0L).toString(),
                            OrderField.FILLED,
                                    open.map(OrderView::filled)
                                            .orElse(history.filled)
                                            .toString(),
                            OrderField.WORKING,
                                    open.flatMap(OrderView::workingPrice)
                                            .map(Price::toString)
                                            .orElse("none"),
                            OrderField.DISPLAY,
                                    open.flatMap(OrderView::displayPrice)
                                            .map(Price::toString)
                                            .orElse("none"),
                            OrderField.SHOWN,
                                    open.map(OrderView::shown).orElse(0L).toString(),
                            OrderField.ATTRIBUTION,
                                    open.filter(OrderView::isRetailIdentified).isPresent() ? "RTAL" : "none"));
        });
    }

    private History of(long id) {
        return requireNonNull(byId.get(id), "an event about an order that was never entered");
    }

    private static final class History {
        /** How it ended, once the engine no longer has it. */
        OrderStatus status = OrderStatus.FILLED;

        Optional<Reason> reason = Optional.empty();
        long filled;

        /** An order rejected for its symbol or port can take the id of an open one, whose fate is then not its own. */
        void fill(long quantity) {
            filled += status == OrderStatus.REJECTED ? 0 : quantity;
        }

        void end(OrderStatus how, Reason why) {
            if (status != OrderStatus.REJECTED) {
                status = how;
                reason = Optional.of(why);
            }
        }
    }
}
