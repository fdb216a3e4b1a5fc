package org.nacre.book.internal;

import static java.lang.Math.min;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;

/**
 * Rule 515(g): a Post Only option order never takes. One that would lock or cross this book is booked and displayed one
 * tick inside it, and gets a new timestamp each time that it advances from there.
 *
 * <p>A Post Only buy at $2.80 rests at $2.70 under a sell at $2.75. Another buy takes that sell and rests at $2.80; the
 * Post Only buy then advances to $2.80, behind it.
 */
final class PostOnlyPriceProcess {
    static final Cause NEVER_TAKES = new Cause(
            Reason.POST_ONLY,
            Rules.POST_ONLY_PRICE,
            "a Post Only option order may not trade with the order that rests at {price}");
    static final Cause RELEASED = new Cause(
            Reason.POST_ONLY_PRICE,
            Rules.POST_ONLY_PRICE,
            "the opposite order that held it back in the Post-Only Price Process is gone");

    private static final Cause HELD = new Cause(
            Reason.POST_ONLY_PRICE,
            Rules.POST_ONLY_PRICE,
            "the Post-Only Price Process keeps it one tick away from the opposite order at {contra}");
    private static final Cause NO_PRICE = new Cause(
            Reason.POST_ONLY,
            Rules.POST_ONLY_PRICE,
            "there is no valid price one tick away from the opposite order at {contra}");

    private PostOnlyPriceProcess() {}

    /** The highest price at which this process lets an order be booked or displayed. */
    static long ceiling(Instructions instructions, BookSide own) {
        return instructions.isPostOnly() ? own.ticks.below(-own.contra.bestWorking()) : Keys.UNBOUNDED;
    }

    /** Whether this process holds the order, and not Managed Interest: its limit reaches this book, which is the NBBO. */
    static boolean engages(BookOrder order, BookSide own) {
        return order.instructions().isPostOnly() && own.meetsContra(min(order.limit(), own.awayLock));
    }

    static @Nullable Explanation refuse(BookSide own, long ceiling) {
        return ceiling == Keys.UNBOUNDED || Keys.isPrice(own.side, ceiling)
                ? null
                : NO_PRICE.with(Keys.micros(own.contra.bestWorking()));
    }

    static Explanation explain(BookSide own) {
        return HELD.with(Keys.micros(own.contra.bestWorking()));
    }
}
