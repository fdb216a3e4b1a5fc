package org.nacre.book.internal;

import static java.lang.Math.min;

import java.util.Optional;
import org.nacre.model.Reason;
import org.nacre.model.TimeInForce;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;

/**
 * Rule 2614(c)(7): an order with a minimum of 300 trades only with orders of 300 or more. As an aggregate, on its first
 * entry, it may instead take two orders of 200. Fill or kill is an aggregate minimum of the whole quantity.
 */
final class MinimumQuantity {
    static final Cause TOO_SMALL = new Cause(
            Reason.MINIMUM_QUANTITY,
            Rules.MINIMUM_QUANTITY,
            "the next order has {#size} shares, fewer than its minimum of {#minimum}");
    static final Cause TOO_FEW = new Cause(
            Reason.MINIMUM_QUANTITY,
            Rules.MINIMUM_QUANTITY,
            "it could trade only {#size} shares in all, fewer than its minimum of {#minimum}");

    private MinimumQuantity() {}

    /** The minimum of an order with so many shares left, which is never more than those: 0 if it has none. */
    static long inForce(BookOrder order, int left) {
        Optional<Long> minimum = order.instructions().minimumQuantity();
        return minimum.isEmpty() ? 0 : min(minimum.get(), left);
    }

    /** What the walk of an order that is coming in must fill in all, in place of a minimum for each trade: else 0. */
    static long aggregate(BookOrder order, boolean firstEntry) {
        if (order.instructions().timeInForce().orElse(TimeInForce.RHO) == TimeInForce.FOK) {
            return order.open();
        }
        return order.instructions().isAggregate() && firstEntry ? inForce(order, order.open()) : 0;
    }
}
