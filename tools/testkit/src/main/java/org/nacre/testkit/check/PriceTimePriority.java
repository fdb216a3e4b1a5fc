package org.nacre.testkit.check;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.Trade;
import org.nacre.model.view.BookEntry;
import org.nacre.testkit.shadow.Market;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Piece;
import org.nacre.testkit.shadow.Shadow;
import org.nacre.testkit.shadow.Walk;

/**
 * Invariant 2: each trade of a walk is with the first piece in priority order that is not skipped, for as much as it can
 * be and at its price. A walk makes every such trade, the opening takes the oldest first, and only the rules that say so
 * let an order keep its timestamp.
 */
final class PriceTimePriority extends Checker {
    @Override
    void judge(Event event, Shadow shadow) {
        Walk walk = shadow.walk;
        if (event instanceof Trade trade && trade.takerSide().isEmpty()) {
            requireOldest(shadow.order(trade, Side.BUY), trade.price());
            requireOldest(shadow.order(trade, Side.SELL), trade.price());
        } else if (event instanceof Trade trade && walk != null) {
            Side side = trade.takerSide().orElseThrow();
            requireSame("the taker", trade, shadow.order(trade, side), walk.taker);
            Walk.Fill made = new Walk.Fill(shadow.order(trade, side.opposite()), trade.quantity(), trade.price());
            requireSame("the next trade", walk.taker, made, walk.fills.peek());
        } else if (!Shadow.isPrevention(event)) {
            requireOver(walk);
        }
        if (event instanceof OrderMoved move) {
            Order order = shadow.order(move.orderId());
            boolean keeps = order.market.instrument.isOption() && !(move.isAdvance() && order.inPostOnlyProcess);
            requireSame("keeping the timestamp", order, move.isTimestampKept(), keeps);
        } else if (event instanceof OrderReplaced replace) {
            Order order = shadow.order(replace.orderId());
            boolean keeps = Objects.equals(replace.price().orElse(null), order.limit) && replace.open() <= order.open;
            requireSame("keeping the timestamp", order, replace.isTimestampKept(), keeps);
        }
    }

    @Override
    void judge(Step step, Shadow shadow) {
        requireOver(shadow.walk);
    }

    @Override
    void audit(Engine engine, Shadow shadow) {
        for (Market market : shadow.markets.values()) {
            for (Side side : Side.values()) {
                List<BookEntry> ranked =
                        engine.market(market.instrument.symbol()).ranked(side);
                Iterator<BookEntry> entries = ranked.iterator();
                requireSame(
                        "the number of pieces",
                        market,
                        ranked.size(),
                        market.side(side).pieces.size());
                for (Piece piece : market.side(side).pieces) {
                    BookEntry entry = entries.next();
                    require(isSame(entry, piece), "%s ranks %s where %s belongs", market, entry, piece);
                }
            }
        }
    }

    private static boolean isSame(BookEntry entry, Piece piece) {
        return entry.orderId() == piece.order().sent.id()
                && entry.size() == piece.size()
                && entry.workingPrice().equals(piece.working())
                && (entry.kind() == BookEntry.Kind.DISPLAYED) == piece.displayed();
    }

    private void requireOver(@Nullable Walk walk) {
        if (walk != null) {
            require(walk.fills.isEmpty(), "%s did not take %s", walk.taker, walk.fills.peek());
        }
    }

    private void requireOldest(Order matched, Price price) {
        Order oldest = matched.market.queue.stream()
                .filter(order -> order.side == matched.side && order.joinsMatchAt(price))
                .findFirst()
                .orElse(null);
        requireSame("the next order in the opening", matched.market, matched, oldest);
    }
}
