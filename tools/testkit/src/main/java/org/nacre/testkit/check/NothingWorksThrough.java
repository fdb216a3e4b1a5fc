package org.nacre.testkit.check;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderRested;
import org.nacre.testkit.shadow.BookSide;
import org.nacre.testkit.shadow.Market;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Piece;
import org.nacre.testkit.shadow.Placement;
import org.nacre.testkit.shadow.Prices;
import org.nacre.testkit.shadow.Shadow;

/**
 * Invariant 4: no hidden order works through a displayed order or the away quote, and no order but an ISO is placed or
 * advances to a new display price at or through the away quote.
 */
final class NothingWorksThrough extends Checker {
    @Override
    void judge(Event event, Shadow shadow) {
        if (event instanceof OrderRested || (event instanceof OrderMoved move && move.isAdvance())) {
            OrderPriced priced = (OrderPriced) event;
            Order order = shadow.order(priced.orderId());
            Price display = priced.displayPrice().orElse(null);
            Price away = Placement.awayBound(order);
            require(
                    display == null || display.equals(order.display) || !Prices.reaches(order.side, display, away),
                    "%s is newly displayed at %s with the away quote at %s",
                    order,
                    display,
                    away);
        }
    }

    @Override
    void judge(Step step, Shadow shadow) {
        for (Market market : step.markets(shadow)) {
            for (Side side : Side.values()) {
                BookSide contra = market.side(side.opposite());
                requireNoneThrough("the away quote", contra.away, market, side);
                requireNoneThrough("a displayed order", contra.bestDisplay(), market, side);
            }
        }
    }

    private void requireNoneThrough(String what, @Nullable Price bound, Market market, Side side) {
        for (Piece piece : market.side(side).pieces) {
            if (!Prices.beyond(side, piece.working(), bound)) {
                break;
            }
            Order order = piece.order();
            require(!order.isHidden(), "%s is hidden at %s, through %s at %s", order, piece.working(), what, bound);
        }
    }
}
