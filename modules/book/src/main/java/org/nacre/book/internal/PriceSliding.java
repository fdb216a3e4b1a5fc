package org.nacre.book.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.Sliding;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;

/**
 * Rule 2614(g): a displayed order is never newly displayed at or through the away quote. A buy at $10.03 with an away
 * offer of $10.01 works at $10.01 and is displayed at $10.00. Its {@link Sliding} says how far it may later follow.
 */
final class PriceSliding {
    private static final Cause SLID = new Cause(
            Reason.PRICE_SLIDING,
            Rules.PRICE_SLIDING,
            "it slides, so as not to lock or cross another market's quote, {away}");
    private static final Cause AT_SLIDE_LIMIT = new Cause(
            Reason.PRICE_SLIDING, Rules.PRICE_SLIDING, "it slides only once, so it goes no further than {cap}");
    private static final Cause CROSSED = new Cause(
            Reason.PRICE_SLIDING,
            Rules.PRICE_SLIDING,
            "it asked to be cancelled if its limit, {limit}, crosses another market's quote, {away}");
    private static final Cause MAY_NOT_SLIDE = new Cause(
            Reason.PRICE_SLIDING,
            Rules.PRICE_SLIDING,
            "it asked not to slide, and cannot be displayed at its limit, {limit}");
    private static final Cause NO_DISPLAY_PRICE = new Cause(
            Reason.PRICE_SLIDING, Rules.PRICE_SLIDING, "there is no valid price at which it may be displayed");

    private PriceSliding() {}

    /** Prices a displayed equity order, or returns why it is cancelled instead. */
    static @Nullable Explanation price(BookOrder order, BookSide own, boolean entry) {

        boolean sweep = entry && order.instructions().isIso();
        long away = sweep ? Keys.UNBOUNDED : own.awayLock;
        long shortCeiling = ShortSalePriceTest.ceiling(order.instructions(), own);
        long lock = min(away, shortCeiling);
        Sliding sliding = order.instructions().sliding().orElse(Sliding.ONCE);
        boolean once = sliding == Sliding.ONCE || sliding == Sliding.ONCE_UNLESS_CROSSED;
        long slideLimit = entry && once ? min(order.limit(), lock) : order.slideLimit();
        slide(order, entry, slideLimit, lock, min(sweep ? Keys.UNBOUNDED : own.belowAwayLock, shortCeiling), own.band);

        if (order.display() == order.limit()) {
            return null;
        }
        if (sliding == Sliding.NONE) {
            return entry && order.limit() > shortCeiling
                    ? ShortSalePriceTest.explain(own)
                    : MAY_NOT_SLIDE.with(Keys.micros(order.limit()));
        }
        if (entry && sliding == Sliding.ONCE_UNLESS_CROSSED && order.limit() > away) {
            return CROSSED.with(Keys.micros(order.limit()), Keys.micros(away));
        }
        return Keys.isPrice(own.side, order.display()) ? null : NO_DISPLAY_PRICE;
    }

    /**
     * The formulas that equities and options share.
     *
     * @param lock the highest price at which the order may work, unless it is already displayed higher
     * @param inside the highest price at which it may be newly displayed
     * @param ceiling the highest price in any case: it moves even a price that is displayed
     */
    static void slide(BookOrder order, boolean entry, long slideLimit, long lock, long inside, long ceiling) {
        long current = entry ? Keys.NONE : order.display();
        long display = min(ceiling, max(current, min(slideLimit, inside)));
        order.price(max(display, min(slideLimit, min(lock, ceiling))), display, slideLimit);
    }

    /** The rank that {@link #slide} gives a new order with no slide limit. */
    static long ceiling(BookSide own, long ceiling) {
        return min(own.awayLock, ceiling) + min(own.belowAwayLock, ceiling);
    }

    static Explanation explain(BookOrder order, BookSide own) {
        return order.display() == order.slideLimit()
                ? AT_SLIDE_LIMIT.with(Keys.micros(order.slideLimit()))
                : SLID.with(Keys.micros(own.awayLock));
    }
}
