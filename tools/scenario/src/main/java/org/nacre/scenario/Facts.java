package org.nacre.scenario;

import com.google.common.base.CaseFormat;
import java.lang.reflect.Modifier;
import java.util.function.LongFunction;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.CancelPending;
import org.nacre.model.event.Event;
import org.nacre.model.event.MemberStatusChanged;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderQueued;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.OrderReturned;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.PhaseChanged;
import org.nacre.model.event.Trade;
import org.nacre.model.event.WalkStopped;
import org.nacre.model.feed.Added;
import org.nacre.model.feed.Changed;
import org.nacre.model.feed.Executed;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.feed.HiddenTrade;
import org.nacre.model.feed.Removed;
import org.nacre.model.feed.TradingStatus;

/** What an event or a feed message says, field by field, apart from its explanation. */
public final class Facts {
    private Facts() {}

    /** Returns what happened, and to which orders. */
    public static Json of(Event event, LongFunction<String> names) {
        Json json = Json.object().with("event", kind(event));
        if (event instanceof OrderEvent about) {
            return order(json.with("order", names.apply(about.orderId())), about);
        } else if (event instanceof Trade trade) {
            return json.with("symbol", trade.symbol())
                    .with("buy", names.apply(trade.buyOrderId()))
                    .with("sell", names.apply(trade.sellOrderId()))
                    .with("quantity", trade.quantity())
                    .with("price", trade.price())
                    .with("taker", trade.takerSide())
                    .with("origin", trade.origin());
        } else if (event instanceof PhaseChanged changed) {
            return json.with("symbol", changed.symbol()).with("phase", changed.phase());
        } else if (event instanceof MemberStatusChanged member) {
            return json.with("mpid", member.mpid()).with("accepting", member.isAccepting());
        }
        return json;
    }

    /** Returns what the public was told. */
    public static Json of(FeedMessage message) {
        Json json = Json.object()
                .with("feed", kind(message))
                .with("sequence", message.sequence())
                .with("symbol", message.symbol());
        if (message instanceof Added added) {
            return json.with("id", added.feedId())
                    .with("side", added.side())
                    .with("size", added.size())
                    .with("price", added.price())
                    .with("retail", added.isRetail());
        } else if (message instanceof Changed changed) {
            return json.with("id", changed.feedId())
                    .with("size", changed.size())
                    .with("price", changed.price());
        } else if (message instanceof Executed executed) {
            return json.with("id", executed.feedId())
                    .with("size", executed.size())
                    .with("price", executed.price());
        } else if (message instanceof Removed removed) {
            return json.with("id", removed.feedId());
        } else if (message instanceof HiddenTrade trade) {
            return json.with("size", trade.size()).with("price", trade.price());
        } else if (message instanceof TradingStatus status) {
            return json.with("phase", status.phase());
        }
        return json;
    }

    private static Json order(Json json, OrderEvent event) {
        if (event instanceof OrderAccepted accepted) {
            return sent(json, accepted.order());
        } else if (event instanceof OrderRejected rejected) {
            return sent(json, rejected.order());
        } else if (event instanceof OrderPriced priced) {
            json.with("symbol", priced.symbol())
                    .with("working", priced.workingPrice())
                    .with("display", priced.displayPrice())
                    .with("open", priced.open())
                    .with("shown", priced.shown());
            return event instanceof OrderMoved moved
                    ? json.with("advance", moved.isAdvance()).with("timestampKept", moved.isTimestampKept())
                    : json;
        } else if (event instanceof OrderCancelled cancelled) {
            return json.with("symbol", cancelled.symbol()).with("quantity", cancelled.quantity());
        } else if (event instanceof OrderDecremented less) {
            return json.with("symbol", less.symbol())
                    .with("quantity", less.quantity())
                    .with("open", less.open());
        } else if (event instanceof OrderReplaced replaced) {
            return json.with("symbol", replaced.symbol())
                    .with("quantity", replaced.quantity())
                    .with("price", replaced.price())
                    .with("open", replaced.open())
                    .with("timestampKept", replaced.isTimestampKept());
        } else if (event instanceof OrderQueued queued) {
            return json.with("symbol", queued.symbol()).with("open", queued.open());
        } else if (event instanceof OrderRouted routed) {
            return json.with("symbol", routed.symbol())
                    .with("side", routed.side())
                    .with("quantity", routed.quantity())
                    .with("price", routed.price())
                    .with("destination", routed.destination())
                    .with("retail", routed.isRetail());
        } else if (event instanceof OrderFilledAway away) {
            return json.with("symbol", away.symbol())
                    .with("quantity", away.quantity())
                    .with("price", away.price());
        } else if (event instanceof OrderReturned returned) {
            return json.with("symbol", returned.symbol()).with("quantity", returned.quantity());
        } else if (event instanceof WalkStopped stopped) {
            return json.with("symbol", stopped.symbol());
        } else if (event instanceof CancelPending pending) {
            return json.with("symbol", pending.symbol());
        }
        return json;
    }

    private static Json sent(Json json, NewOrder order) {
        return json.with("symbol", order.symbol())
                .with("side", order.side())
                .with("quantity", order.quantity())
                .with("price", order.price())
                .with("instructions", order.instructions())
                .with("port", order.port());
    }

    /** The name of the value's class in the API, which is the nearest abstract one: {@code order-rested}. */
    private static String kind(Object value) {
        Class<?> type = value.getClass();
        while (!Modifier.isAbstract(type.getModifiers())) {
            type = type.getSuperclass();
        }
        return CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, type.getSimpleName());
    }
}
