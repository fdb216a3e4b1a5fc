package org.nacre.engine;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.nacre.model.Price;
import org.nacre.model.event.Event;
import org.nacre.model.event.MemberStatusChanged;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderQueued;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.OrderReturned;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.PhaseChanged;
import org.nacre.model.event.Trade;

/** An event as one line with all that it holds: its kind, its fields, and then its reason, rule and figures. */
final class EventLines {
    private EventLines() {}

    static String of(Event event) {
        Map<String, BigDecimal> figures = event.explanation().figures();
        String kind = event.getClass().getSuperclass().getSimpleName().replace("Order", "");
        String id = event instanceof OrderEvent about ? " #" + about.orderId() : "";
        return (kind + id + " " + fields(event)).strip() + ": " + event.reason() + ", "
                + event.rule().citation() + (figures.isEmpty() ? "" : " " + figures);
    }

    private static String fields(Event event) {
        if (event instanceof Trade trade) {
            return "#%d/#%d %d @ %s %s%s"
                    .formatted(
                            trade.buyOrderId(),
                            trade.sellOrderId(),
                            trade.quantity(),
                            trade.price(),
                            trade.origin(),
                            trade.takerSide().map(side -> " by " + side).orElse(""));
        } else if (event instanceof OrderMoved moved) {
            return prices(moved) + (moved.isAdvance() ? " advance" : " retreat") + kept(moved.isTimestampKept());
        } else if (event instanceof OrderPriced priced) {
            return prices(priced);
        } else if (event instanceof OrderCancelled cancelled) {
            return Long.toString(cancelled.quantity());
        } else if (event instanceof OrderDecremented decremented) {
            return "by " + decremented.quantity() + " to " + decremented.open();
        } else if (event instanceof OrderReplaced replaced) {
            return replaced.open() + " of " + replaced.quantity() + at(replaced.price())
                    + kept(replaced.isTimestampKept());
        } else if (event instanceof OrderQueued queued) {
            return Long.toString(queued.open());
        } else if (event instanceof OrderRouted routed) {
            return routed.side() + " " + routed.quantity() + at(routed.price()) + " " + routed.destination()
                    + (routed.isRetail() ? " retail" : "");
        } else if (event instanceof OrderFilledAway filled) {
            return filled.quantity() + " @ " + filled.price();
        } else if (event instanceof OrderReturned returned) {
            return Long.toString(returned.quantity());
        } else if (event instanceof PhaseChanged changed) {
            return changed.symbol() + " " + changed.phase();
        } else if (event instanceof MemberStatusChanged status) {
            return status.mpid() + (status.isAccepting() ? " accepting" : " refusing");
        }
        return "";
    }

    private static String prices(OrderPriced order) {
        return order.open()
                + at(order.workingPrice())
                + (order.shown() == 0 && order.displayPrice().isEmpty()
                        ? ""
                        : " shows " + order.shown() + at(order.displayPrice()));
    }

    private static String at(Optional<Price> price) {
        return " @ " + price.map(Price::toString).orElse("none");
    }

    private static String kept(boolean timestampKept) {
        return timestampKept ? " keeping its time" : "";
    }
}
