package org.nacre.book.internal;

import java.util.Comparator;
import java.util.stream.Stream;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;

/**
 * Rule 2617(a)(4)(iii): the book never displays a locked or crossed market. Before SR-PEARL-2025-50 a buy at $0.0502 could
 * not trade past a bid displayed at $0.0501 with a sell that works there, though that sell is displayed at $0.0502. When
 * nothing else parts two such orders, the one that came later is cancelled.
 */
final class NoDisplayedLock {
    private static final Cause LOCKS = new Cause(
            Reason.DISPLAYED_LOCK,
            Rules.NO_DISPLAYED_LOCK,
            "at {price} it locks or crosses the order displayed at {displayed}, and the two cannot trade");

    private NoDisplayedLock() {}

    /** Cancels the latest order in a displayed lock, and returns whether there was one. */
    static boolean step(Book book) {
        if (book.bids.bestDisplay() + book.offers.bestDisplay() < 0) {
            return false;
        }
        BookOrder latest = Stream.concat(locking(book.bids), locking(book.offers))
                .max(Comparator.comparingLong(BookOrder::turn))
                .orElseThrow();
        book.cancel(
                latest,
                LOCKS.with(
                        Keys.micros(latest.display()),
                        Keys.micros(latest.own().contra.bestDisplay())));
        return true;
    }

    private static Stream<BookOrder> locking(BookSide own) {
        long lock = -own.contra.bestDisplay();
        return own.displayed
                .pieces()
                .map(Piece::order)
                .takeWhile(order -> order.working() >= lock)
                .filter(order -> order.display() >= lock);
    }
}
