package org.nacre.book.internal;

import static java.lang.Math.max;

import org.jspecify.annotations.Nullable;
import org.nacre.model.internal.Keys;

/**
 * Rule 1901's Aggressing Order, for an order that keeps its place: in a locked or crossed book, it takes once what
 * blocked it is gone. Of two orders that lock, only the one of the later turn may take, so a lock made by a Post Only
 * order stands.
 */
final class Unblocking {
    private Unblocking() {}

    /** Makes the walk of the first order that has one, and returns whether there was such an order. */
    static boolean step(Book book) {
        if (!book.bids.meetsContra(book.bids.bestWorking())) {
            book.bids.knownBlocked = true;
            book.offers.knownBlocked = true;
            return false;
        }
        Walk buy = first(book, book.bids);
        Walk sell = first(book, book.offers);
        Walk walk = buy == null || (sell != null && sell.turn() < buy.turn()) ? sell : buy;
        if (walk != null) {
            walk.make();
        }
        return walk != null;
    }

    /** Keeps {@link BookSide#knownBlocked} true where it can, when an order is put where it locks or crosses the book. */
    static void added(Book book, BookOrder order, BookSide own) {
        // An order of the latest turn frees no other, so if it is hidden, only its own walk needs a look.
        boolean latest = order.turn() == book.ledger.lastTimestamp();
        own.contra.knownBlocked &= latest;
        own.knownBlocked =
                own.knownBlocked && latest && order.isHidden() && Walk.unblock(book, order, own.bestDisplay()) == null;
        own.blockedByMarket |= dependsOnMarket(order, own);
    }

    static void marketChanged(BookSide own) {
        own.knownBlocked &= !own.blockedByMarket;
    }

    private static @Nullable Walk first(Book book, BookSide own) {
        if (own.knownBlocked) {
            return null;
        }
        own.blockedByMarket = false;
        long displayAhead = Keys.NONE;
        Priority pieces = new Priority(own);
        for (Piece piece = pieces.peek(); piece != null; piece = pieces.peek()) {
            // To trade past a displayed order of its own side, a taker needs a better price than it.
            if (piece.level().key <= displayAhead || !own.meetsContra(piece.level().key)) {
                break;
            }
            if (!piece.isReserve()) {
                Walk walk = Walk.unblock(book, piece.order(), displayOfOthers(piece, own, displayAhead));
                if (walk != null) {
                    return walk;
                }
                own.blockedByMarket |= dependsOnMarket(piece.order(), own);
                displayAhead = max(displayAhead, piece.order().display());
            }
            pieces.pass(piece);
        }
        own.knownBlocked = true;
        return null;
    }

    /** A resting taker ignores the orders at its own working price that rank behind it. */
    private static long displayOfOthers(Piece piece, BookSide own, long displayAhead) {
        if (!own.isDisplayed(piece)) {
            return own.bestDisplay();
        }
        Level below = own.displayed.after(piece.level());
        return max(displayAhead, below == null ? Keys.NONE : below.bestDisplay());
    }

    /** Whether a change outside the lock could free this order. */
    private static boolean dependsOnMarket(BookOrder order, BookSide own) {
        return order.working() > own.awayLock
                || (order.isPegged() && order.instructions.isPostOnly())
                || ShortSalePriceTest.applies(order.instructions, own);
    }
}
