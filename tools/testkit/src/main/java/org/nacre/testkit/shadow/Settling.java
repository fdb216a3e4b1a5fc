package org.nacre.testkit.shadow;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.Trade;

/** Works out what a book still has to do before it is settled. */
public final class Settling {
    /** An order that should move or take. A retreat has no origin. */
    public record Due(Order order, Trade.@Nullable Origin origin) {
        @Override
        public String toString() {
            if (origin == null || origin == Trade.Origin.ADVANCE) {
                return order + (origin == null ? " should retreat: " : " should advance: ") + Placement.of(order);
            }
            return order + (origin == Trade.Origin.UNBLOCK ? " is unblocked and should take" : " should be released");
        }
    }

    private Settling() {}

    /** A retreat, else the oldest advance, else an unblocked order, else the oldest queued one; null if none is due. */
    public static @Nullable Due next(Market market) {
        return next(market, Iterables.concat(market.side(Side.BUY).held, market.side(Side.SELL).held));
    }

    /** As {@link #next(Market)}, when no resting orders but these can have a reason to advance. */
    public static @Nullable Due next(Market market, Iterable<Order> suspects) {
        List<Order> bids = exposed(market, Side.BUY);
        List<Order> offers = exposed(market, Side.SELL);
        Order advancing = null;
        for (Order order : Iterables.concat(bids, offers, suspects)) {
            Placement placement = Placement.of(order);
            if (placement.isRetreatFor(order)) {
                return new Due(order, null);
            }
            if (!placement.holds(order) && (advancing == null || order.timestamp < advancing.timestamp)) {
                advancing = order;
            }
        }
        if (advancing != null) {
            return new Due(advancing, Trade.Origin.ADVANCE);
        }
        Order unblocked =
                market.instrument.isOption() ? null : earlierTurn(firstUnblocked(bids), firstUnblocked(offers));
        if (unblocked != null) {
            return new Due(unblocked, Trade.Origin.UNBLOCK);
        }
        return market.queue.isEmpty() ? null : new Due(market.queue.first(), Trade.Origin.ENTRY);
    }

    /**
     * The orders that reach the away quote, their band or the other side, in priority order. An order behind these that
     * works at its limit has nothing to retreat from and nothing to take, so a deep book need not be read to its end.
     */
    private static List<Order> exposed(Market market, Side side) {
        BookSide contra = market.side(side.opposite());
        Price bound =
                Prices.least(side, Prices.unlimited(side), contra.away, contra.bestWorking(), market.side(side).band);
        List<Order> orders = new ArrayList<>();
        for (Piece piece : market.side(side).pieces) {
            if (!Prices.reaches(side, piece.working(), bound)) {
                break;
            }
            orders.add(piece.order());
        }
        return orders;
    }

    private static @Nullable Order firstUnblocked(List<Order> orders) {
        for (Order order : orders) {
            if (!new Walk(order, Trade.Origin.UNBLOCK).isOver()) {
                return order;
            }
        }
        return null;
    }

    private static @Nullable Order earlierTurn(@Nullable Order one, @Nullable Order other) {
        return one == null || (other != null && other.turn < one.turn) ? other : one;
    }
}
