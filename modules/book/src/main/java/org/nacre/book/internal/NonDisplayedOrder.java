package org.nacre.book.internal;

import static java.lang.Math.min;

import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.Rules;

/**
 * Rules 2614(c)(2)(i)(A) and 2614(g): a hidden order may lock the away quote or a displayed order, but never crosses
 * either. A hidden sell at $0.5000 moves to $0.5005 when a buy is displayed there, and back when that buy leaves.
 */
final class NonDisplayedOrder {
    private static final Cause AT_DISPLAYED = new Cause(
            Reason.NON_DISPLAYED,
            Rules.POST_ONLY_REPRICING,
            "it may lock the order displayed at {displayed}, but not cross it");
    private static final Cause AT_AWAY = new Cause(
            Reason.NON_DISPLAYED, Rules.PRICE_SLIDING, "it may lock the away quote, {away}, but not cross it");

    private NonDisplayedOrder() {}

    static void price(BookOrder order, BookSide own) {
        order.price(min(order.limit, ceiling(order.instructions, own)), Keys.NONE, order.limit);
    }

    static long ceiling(Instructions instructions, BookSide own) {
        long market = min(min(own.awayLock, own.band), -own.contra.bestDisplay());
        return min(market, min(PeggedOrder.price(instructions, own), ShortSalePriceTest.bound(instructions, own)));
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
