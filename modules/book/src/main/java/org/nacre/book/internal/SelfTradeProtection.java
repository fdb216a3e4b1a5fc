package org.nacre.book.internal;

import static java.lang.Math.min;

import org.nacre.model.Port;
import org.nacre.model.Reason;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.event.internal.ImmutableOrderDecremented;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;

/**
 * Rule 2614(f): what happens in place of a trade between two orders of one owner. In {@code DECREMENT} mode a buy of 100
 * that meets its owner's sell of 500 is cancelled, and leaves the sell with 400.
 */
final class SelfTradeProtection {
    private static final Cause PREVENTED =
            new Cause(Reason.SELF_TRADE, Rules.SELF_TRADE, "it would have traded with another order of the same owner");

    private SelfTradeProtection() {}

    static boolean applies(BookOrder taker, BookOrder resting) {
        if (taker.instructions().selfTradePrevention().isEmpty()
                || resting.instructions().selfTradePrevention().isEmpty()) {
            return false;
        }
        SelfTradePrevention mine = taker.instructions().selfTradePrevention().get();
        SelfTradePrevention theirs =
                resting.instructions().selfTradePrevention().get();
        return mine.level() == theirs.level()
                && mine.group().equals(theirs.group())
                && identity(taker, mine.level()).equals(identity(resting, mine.level()));
    }

    /** Whether the taker goes on untouched. */
    static boolean spares(BookOrder taker) {
        return mode(taker) == SelfTradePrevention.Mode.OLDEST;
    }

    static void prevent(BookOrder taker, BookOrder resting, Book book) {
        SelfTradePrevention.Mode mode = mode(taker);
        if (mode == SelfTradePrevention.Mode.DECREMENT) {
            int shares = min(taker.open(), resting.open());
            decrement(resting, shares, book);
            decrement(taker, shares, book);
            return;
        }
        if (mode != SelfTradePrevention.Mode.NEWEST) {
            book.cancel(resting, PREVENTED);
        }
        if (!spares(taker)) {
            book.cancel(taker, PREVENTED);
        }
    }

    private static void decrement(BookOrder order, int shares, Book book) {
        if (shares == order.open()) {
            book.cancel(order, PREVENTED);
        } else {
            book.reduce(order, shares);
            book.outbox.add(ImmutableOrderDecremented.of(
                    PREVENTED, order.id(), order.port(), book.symbol(), shares, order.open()));
        }
    }

    private static SelfTradePrevention.Mode mode(BookOrder taker) {
        return taker.instructions().selfTradePrevention().orElseThrow().mode();
    }

    private static String identity(BookOrder order, SelfTradePrevention.Scope level) {
        Port port = order.owner().port();
        return switch (level) {
            case MPID -> port.mpid();
            case FIRM -> port.firm();
            case PARENT -> port.parent();
        };
    }
}
