package org.nacre.testkit.check;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.nacre.engine.Engine;
import org.nacre.model.Side;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.Trade;
import org.nacre.model.feed.Executed;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.feed.HiddenTrade;
import org.nacre.testkit.shadow.Fees;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Shadow;

/**
 * What a member books is right. Trades and away fills are numbered from 1 with no gap, and the feed gives the same
 * numbers. A trade has the clock's time, and each side's port, shares left and fee. Every other event names its order's port.
 */
final class TradesBooked extends Checker {
    private final List<Long> unpublished = new ArrayList<>();
    private long lastId;

    /** One move of the clock may pass several scheduled times, and the opening trades at its own. */
    private LocalTime earliest;

    TradesBooked(Engine engine) {
        earliest = engine.time();
    }

    @Override
    void judge(Event event, Shadow shadow) {
        if (event instanceof Trade trade) {
            requireSame("the trade id", trade, trade.tradeId(), ++lastId);
            unpublished.add(lastId);
            boolean timely = !trade.time().isBefore(earliest) && !trade.time().isAfter(shadow.time());
            require(timely, "the clock did not show %s for: %s", trade.time(), trade);
            earliest = trade.time();
            judge(trade, shadow.order(trade, Side.BUY), trade.buyPort(), trade.buyOpen(), trade.buyFee());
            judge(trade, shadow.order(trade, Side.SELL), trade.sellPort(), trade.sellOpen(), trade.sellFee());
        } else if (event instanceof OrderEvent about
                && !(event instanceof OrderAccepted || event instanceof OrderRejected)) {
            Order order = shadow.orders.get(about.orderId());
            requireSame("the port", event, about.port(), order == null ? "" : order.sent.port());
        }
        if (event instanceof OrderFilledAway fill) {
            requireSame("the trade id", fill, fill.tradeId(), ++lastId);
        }
    }

    private void judge(Trade trade, Order order, String port, long open, BigDecimal fee) {
        requireSame("the port", order, port, order.sent.port());
        requireSame("the quantity left", order, open, order.open - trade.quantity());
        BigDecimal due = Fees.due(order, trade);
        require(fee.compareTo(due) == 0, "%s pays %s, but should pay %s", order, fee, due.stripTrailingZeros());
    }

    @Override
    void judge(Step step, Shadow shadow) {
        List<Long> published = new ArrayList<>();
        for (FeedMessage message : step.feed()) {
            if (message instanceof Executed executed) {
                published.add(executed.tradeId());
            } else if (message instanceof HiddenTrade hidden) {
                published.add(hidden.tradeId());
            }
        }
        requireSame("the list of trade ids", "the feed", published, unpublished);
        unpublished.clear();
        earliest = shadow.time();
    }
}
