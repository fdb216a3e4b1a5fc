package org.nacre.book.internal;

import static java.lang.Math.min;

import java.util.Optional;
import org.nacre.model.Reason;
import org.nacre.model.event.internal.ImmutableOrderRefilled;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;

/**
 * Rule 2614(c)(8): a reserve order shows a slice and hides the rest. An order of 500 with a floor of 200 shows 200; when a
 * walk leaves 50 of those, less than a round lot, the slice is filled up to 200 and goes to the back of its price.
 */
final class ReserveQuantity {
    private static final Cause REFILLED = new Cause(
            Reason.REFILL,
            Rules.RESERVE_QUANTITY,
            "its displayed part fell below a round lot, so it is topped up and goes to the back of the line");

    private ReserveQuantity() {}

    /** The size of an order's first piece when it is placed or moved. */
    static int slice(BookOrder order) {
        Optional<Long> floor = order.instructions().floor();
        return floor.isEmpty() ? order.open() : (int) min(floor.get(), order.open());
    }

    /** Fills up the slice of an order that a walk hit, if that is due. */
    static void refill(BookOrder order) {
        Piece reserve = order.reserve();
        if (reserve == null || reserve.size() == 0 || order.size() >= order.own().roundLot) {
            return;
        }
        order.own().refill(order, reserve, slice(order) - order.size());
        order.book()
                .outbox
                .add(ImmutableOrderRefilled.of(
                        REFILLED,
                        order.id(),
                        order.port(),
                        order.symbol(),
                        Keys.optionalPrice(order.working()),
                        Keys.optionalPrice(order.display()),
                        order.open(),
                        order.shown()));
        order.book().feed.update(order);
    }
}
