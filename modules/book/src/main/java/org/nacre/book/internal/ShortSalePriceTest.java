package org.nacre.book.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.OutsideMarket;

/**
 * Regulation SHO Rule 201: while the test is on, a short sale trades and is placed only above the national best bid. With
 * a bid of $10.00, a short sell at $10.00 rests at $10.01.
 */
final class ShortSalePriceTest {
    private static final Cause HELD =
            new Cause(Reason.SHORT_SALE, Rules.SHORT_SALE, "a short sale must stay above the national best bid, {bid}");

    private static final Cause SWEEP = new Cause(
            Reason.SHORT_SALE,
            Rules.SHORT_SALE,
            "a short sale may not be an ISO while the short sale price test is on");

    private ShortSalePriceTest() {}

    static boolean applies(Instructions instructions, BookSide own) {
        return own.shortSaleRestricted && OutsideMarket.isShort(instructions);
    }

    /** The most aggressive price that the test allows. */
    static long ceiling(Instructions instructions, BookSide own) {
        if (!applies(instructions, own)) {
            return Keys.UNBOUNDED;
        }
        long bid = -own.contra.nationalBest();
        boolean midpointIsAbove = PeggedOrder.isMidpoint(instructions) && own.nationalBest() != bid;
        return midpointIsAbove ? Keys.UNBOUNDED : own.ticks.below(bid);
    }

    static @Nullable Explanation refuseSweep(BookOrder order, BookSide own) {
        return applies(order.instructions(), own) && order.instructions().isIso() ? SWEEP : null;
    }

    /** Why a walk stops at the ceiling with which it began. Its own trades may have moved the bid since. */
    static Explanation explainStop(long ceiling, BookSide own) {
        return HELD.with(Keys.micros(own.ticks.above(ceiling)));
    }

    static Explanation explain(BookSide own) {
        return HELD.with(own.contra.nationalBest());
    }
}
