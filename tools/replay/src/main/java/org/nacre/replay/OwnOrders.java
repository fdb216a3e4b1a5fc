package org.nacre.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nacre.model.Price;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderRefilled;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.Trade;
import org.nacre.model.view.BookEntry;

/** Follows the user's orders through the engine's events, and measures their places whenever their queues change. */
final class OwnOrders {
    private final OwnScript script;
    private final List<OwnOrder> all = new ArrayList<>();
    private final Map<Long, OwnOrder> current = new HashMap<>();
    private final Set<Level> watched = new HashSet<>();
    private final Set<Level> changed = new LinkedHashSet<>();
    private final List<String> notes = new ArrayList<>();

    OwnOrders(OwnScript script) {
        this.script = script;
    }

    void onChange(Level level) {
        if (watched.contains(level)) {
            changed.add(level);
        }
    }

    void onTrade(Moment when, Trade trade) {
        for (long id : List.of(trade.buyOrderId(), trade.sellOrderId())) {
            OwnOrder order = current.get(id);
            if (order != null) {
                order.traded(when, trade, script.setUp().rulebook().fees());
                order.level().ifPresent(this::onChange);
            }
        }
    }

    void onEvent(Moment when, OrderEvent event) {
        if (event instanceof OrderAccepted accepted) {
            current.put(event.orderId(), begin(accepted.order()));
        } else if (event instanceof OrderRejected rejected) {
            reject(when, rejected.order(), describe(event));
        } else {
            OwnOrder order = current.get(event.orderId());
            if (order != null) {
                update(order, event);
            }
            if (order != null && (event instanceof OrderMoved || event instanceof OrderRefilled)) {
                order.timeline.step(when, describe(event));
            } else {
                note(when, event.orderId(), describe(event));
            }
        }
    }

    /** Notes a new order or a replace that did not reach the engine. */
    void refuse(Moment when, Command command, String why) {
        if (command instanceof NewOrder order) {
            reject(when, order, script.name(order.id()) + " rejected: " + why);
        } else if (command instanceof Replace replace) {
            note(when, replace.orderId(), script.name(replace.orderId()) + " unchanged: " + why);
        }
    }

    /** Measures each queue that has changed, and tells of each own order that has a new place or size in it. */
    void measure(Moment when, Venue venue, Outputs outputs) {
        for (Level level : changed) {
            Comparator<Price> bestFirst = Level.bestFirst(level.side());
            Set<Long> seen = new HashSet<>();
            long ahead = 0;
            for (BookEntry entry : venue.rankedUntil(
                    level.side(), entry -> bestFirst.compare(entry.workingPrice(), level.price()) > 0)) {
                if (entry.workingPrice().equals(level.price())) {
                    OwnOrder order = current.get(entry.orderId());
                    if (order != null && seen.add(entry.orderId()) && order.queued(when, level.price(), ahead)) {
                        outputs.place(when, order, level.price(), ahead);
                    }
                    ahead += entry.size();
                }
            }
            if (seen.isEmpty()) {
                watched.remove(level);
            }
        }
        changed.clear();
    }

    List<String> report() {
        List<String> lines = new ArrayList<>();
        for (OwnOrder order : all) {
            lines.add("");
            lines.addAll(order.report());
        }
        if (!notes.isEmpty()) {
            lines.add("");
            lines.addAll(notes);
        }
        return lines;
    }

    private OwnOrder begin(NewOrder sent) {
        OwnOrder order = new OwnOrder(script.name(sent.id()), sent);
        all.add(order);
        return order;
    }

    private void reject(Moment when, NewOrder sent, String text) {
        OwnOrder order = begin(sent);
        order.timeline.fact(when, text);
        order.ended("rejected");
    }

    private void update(OwnOrder order, OrderEvent event) {
        order.level().ifPresent(this::onChange);
        if (event instanceof OrderPriced priced) {
            order.priced(priced);
            order.level().ifPresent(watched::add);
            order.level().ifPresent(changed::add);
        } else if (event instanceof OrderReplaced replaced) {
            order.resized(replaced.open());
        } else if (event instanceof OrderDecremented decremented) {
            order.resized(decremented.open());
        } else if (event instanceof OrderCancelled) {
            order.ended("cancelled");
        }
    }

    private void note(Moment when, long id, String text) {
        OwnOrder order = current.get(id);
        if (order == null) {
            notes.add(when.clock() + "  " + text);
        } else {
            order.timeline.fact(when, text);
        }
    }

    private String describe(Event event) {
        return event.describe(script::name);
    }
}
