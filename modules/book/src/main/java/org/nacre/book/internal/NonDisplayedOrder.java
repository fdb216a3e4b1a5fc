package org.nacre.book.internal;

import static java.lang.Math.min;

import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;

/**
 * Rules 2614(c)(2)(i)(A) and 2614(g): a hidden order may lock the away quote or a displayed order, but never crosses
 * either. A hidden sell at $0.5000 moves to $0.5005 when a buy is displayed there, and back when that buy leaves.
 */
final class NonDisplayedOrder {
    private static final Cause AT_DISPLAYED = new Cause(
            Reason.NON_DISPLAYED,
            Rules.POST_ONLY_REPRICING,
            "a hidden order may equal the price of the opposite order displayed at {displayed}, but not pass it");
    private static final Cause AT_AWAY = new Cause(
            Reason.NON_DISPLAYED,
            Rules.PRICE_SLIDING,
            "a hidden order may equal another market's quote, {away}, but not pass it");

    private NonDisplayedOrder() {}

    /** A peg is hidden without saying so. */
    static boolean isHidden(Instructions instructions) {
        return instructions.isHidden() || instructions.peg().isPresent();
    }

    static void price(BookOrder order, BookSide own) {
        order.price(min(order.limit(), ceiling(order.instructions(), own)), Keys.NONE, order.limit());
    }

    static long ceiling(Instructions instructions, BookSide own) {
        return min(unpeggedCeiling(instructions, own), PeggedOrder.price(instructions, own));
    }

    static long unpeggedCeiling(Instructions instructions, BookSide own) {
        return min(ceilingOfAll(own), ShortSalePriceTest.ceiling(instructions, own));
    }

    /** The highest price at which any hidden order of this side may work. */
    static long ceilingOfAll(BookSide own) {
        return min(min(own.awayLock, own.band), -own.contra.bestDisplay());
    }

    static Explanation explain(BookOrder order, BookSide own) {
        long working = order.working();
        if (working == own.awayLock) {
            return AT_AWAY.with(Keys.micros(working));
        }
        return working == -own.contra.bestDisplay()
                ? AT_DISPLAYED.with(Keys.micros(working))
                : PeggedOrder.explain(order, own);
    }
}
