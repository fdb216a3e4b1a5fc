package org.nacre.book.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;

/**
 * Rule 515(d)(2): an option order that would lock or cross the away quote is booked at that quote, displayed one tick
 * inside it, and follows it up to its limit with its original timestamp.
 *
 * <p>A buy at $2.70 with an away offer of $2.70 is booked at $2.70 and displayed at $2.65. When the offer rises to
 * $2.80, it is displayed at $2.70, still ahead of every later buy there.
 */
final class ManagedInterest {
    private static final Cause MANAGED = new Cause(
            Reason.MANAGED_INTEREST,
            Rules.MANAGED_INTEREST,
            "the Managed Interest Process keeps it from passing another market's quote, {away}");
    static final Cause RELEASED = new Cause(
            Reason.MANAGED_INTEREST,
            Rules.MANAGED_INTEREST,
            "the other market's quote that held it back in the Managed Interest Process has moved");
    private static final Cause NO_DISPLAY_PRICE = new Cause(
            Reason.PRICE_SLIDING,
            Rules.MANAGED_INTEREST,
            "there is no price at which to display it without locking another market's quote, {away}");

    private ManagedInterest() {}

    static @Nullable Explanation price(BookOrder order, BookSide own, long ceiling, boolean entry) {
        PriceSliding.slide(order, entry, order.limit(), own.awayLock, own.belowAwayLock, ceiling);
        return Keys.isPrice(own.side, order.display()) ? null : NO_DISPLAY_PRICE.with(Keys.micros(own.awayLock));
    }

    static Explanation explain(BookSide own) {
        return MANAGED.with(Keys.micros(own.awayLock));
    }
}
