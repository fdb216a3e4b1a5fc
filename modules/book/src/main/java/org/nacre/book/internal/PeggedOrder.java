package org.nacre.book.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Peg;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.TickGrid;

/**
 * Rule 2614(a)(3): a peg follows the NBBO. In a market of $10.00 by $10.01, a midpoint buy is pegged to $10.005 and a
 * primary buy with an offset of -$0.02 to $9.98.
 */
final class PeggedOrder {
    private static final Cause MIDPOINT = new Cause(
            Reason.PEGGED,
            Rules.PEGGED_ORDERS,
            "it follows the midpoint of the national best bid and offer, {bid} and {offer}");
    private static final Cause PRIMARY = new Cause(
            Reason.PEGGED,
            Rules.PEGGED_ORDERS,
            "it follows the national best price on its side, {quote}, with an offset of {offset}");
    private static final Cause SUSPENDED = new Cause(
            Reason.SUSPENDED,
            Rules.PEGGED_ORDERS,
            "it has no price to follow while the national best bid and offer are incomplete, locked or crossed");

    private static final Cause NO_PRICE = new Cause(
            Reason.SUSPENDED,
            Rules.PEGGED_ORDERS,
            "the national best price on its side, {quote}, with an offset of {offset} is not a valid price");

    private PeggedOrder() {}

    /** The pegged price whatever the limit: {@link Keys#NONE} if suspended, {@link Keys#UNBOUNDED} for what is no peg. */
    static long price(Instructions instructions, BookSide own) {
        if (instructions.peg().isEmpty()) {
            return Keys.UNBOUNDED;
        }
        long bid = own.nationalBest();
        long offer = -own.contra.nationalBest();
        if (!canFollow(instructions, bid, offer)) {
            return Keys.NONE;
        }
        if (isMidpoint(instructions)) {
            return TickGrid.midpoint(bid, offer);
        }
        long key = own.ticks.roundDown(bid + offset(instructions));
        // However far an offset goes toward the other side, the limit leaves a price. Away from it, nothing does.
        return Keys.isPrice(own.side, min(key, bid)) ? key : Keys.NONE;
    }

    /** The side of the NBBO that a primary peg follows, or {@link Keys#NONE} while it is suspended. */
    static long quoteToFollow(Instructions instructions, BookSide own) {
        long bid = own.nationalBest();
        return canFollow(instructions, bid, -own.contra.nationalBest()) ? bid : Keys.NONE;
    }

    /** The least {@link #quoteToFollow} that gives a primary peg a better price than it has. */
    static long quoteToAdvance(BookOrder order) {
        long belowAnyPrice = order.side() == Side.BUY ? 0 : -Require.MAX_MICROS - 1;
        return order.own().ticks.above(max(order.working(), belowAnyPrice)) - offset(order.instructions());
    }

    static boolean isPrimary(Instructions instructions) {
        return instructions.peg().isPresent() && !isMidpoint(instructions);
    }

    private static boolean canFollow(Instructions instructions, long bid, long offer) {
        boolean complete = bid != Keys.NONE && (offer != Keys.UNBOUNDED || !isMidpoint(instructions));
        return complete && (bid < offer || (bid == offer && !instructions.isNotWhenLocked()));
    }

    static boolean isMidpoint(Instructions instructions) {
        return instructions.peg().isPresent() && instructions.peg().get() == Peg.MIDPOINT;
    }

    static Explanation explain(BookOrder order, BookSide own) {
        long bid = own.nationalBest();
        long offer = -own.contra.nationalBest();
        if (!canFollow(order.instructions(), bid, offer)) {
            return SUSPENDED;
        }
        long near = Keys.micros(bid);
        long far = Keys.micros(offer);
        return isMidpoint(order.instructions())
                ? MIDPOINT.with(min(near, far), max(near, far))
                : (order.working() == Keys.NONE ? NO_PRICE : PRIMARY).with(near, offset(order.instructions()));
    }

    /** Only a primary peg has one. */
    static long offset(Instructions instructions) {
        return isPrimary(instructions)
                ? instructions.pegOffset().orElse(Price.ZERO).micros()
                : 0;
    }
}
