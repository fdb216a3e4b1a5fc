package org.nacre.book.internal;

import static java.lang.Math.max;

import org.jspecify.annotations.Nullable;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.TickGrid;

/**
 * Rule 1901's Aggressing Order, for an order that keeps its place: in a locked or crossed book, it takes once what blocked
 * it is gone. Of two orders that lock, only the one of the later turn may take, so a lock made by a Post Only order stands.
 */
final class Unblocking {
    /** Takers of different sizes may each meet another order first. A run that meets more than this many is split. */
    private static final int MOST_FIRST_ORDERS = 8;

    private Unblocking() {}

    /** Makes the walk of the first order that has one, and returns whether there was such an order. */
    static boolean step(Book book) {
        if (!book.bids.lockChanged && !book.offers.lockChanged) {
            return false;
        }
        Walk buy = first(book.bids);
        Walk sell = first(book.offers);
        Walk walk = buy == null || (sell != null && sell.turn() < buy.turn()) ? sell : buy;
        if (walk == null) {
            book.bids.lockChanged = false;
            book.offers.lockChanged = false;
            return false;
        }
        walk.make();
        return true;
    }

    private static @Nullable Walk first(BookSide own) {
        if (!own.meetsContra(own.bestWorking())) {
            return null;
        }
        long displayAhead = Keys.NONE;
        Priority pieces = new Priority(own);
        for (Piece piece = pieces.peek(); piece != null; piece = pieces.peek()) {
            // To trade past a displayed order of its own side, a taker needs a better price than it.
            if (piece.key() <= displayAhead || !own.meetsContra(piece.key())) {
                break;
            }
            Walk walk =
                    piece.isReserve() ? null : Walk.unblock(piece.order(), displayOfOthers(piece, own, displayAhead));
            if (walk != null) {
                return walk;
            }
            displayAhead = max(
                    displayAhead, piece.isReserve() ? Keys.NONE : piece.order().display());
            long shown = displayAhead;
            long others = displayOfOthers(piece, own, displayAhead);
            pieces.skip(piece, run -> run.bestDisplay > shown || mayTake(run, own, others));
        }
        return null;
    }

    /** A resting taker ignores the orders at its own working price that rank behind it. */
    private static long displayOfOthers(Piece piece, BookSide own, long displayAhead) {
        if (!piece.isDisplayed()) {
            return own.bestDisplay();
        }
        Level below = LevelTree.after(piece.level());
        return max(displayAhead, below == null ? Keys.NONE : below.bestDisplay());
    }

    /** False only if no order of a run can take. It puts the tests of a {@link Walk} to the run's extremes. */
    private static boolean mayTake(PieceSummary run, BookSide own, long ownDisplay) {
        Priority contra = new Priority(own.contra);
        int shares = run.mostOpen;
        for (int met = 0; met < MOST_FIRST_ORDERS; met++) {
            Piece first = contra.firstFor(shares, run.bestWorking);
            if (first == null || -first.key() > run.bestWorking) {
                return false;
            }
            long price = Walk.priceOf(first, ownDisplay, own.book.policy);
            if (price <= run.bestWorking
                    && first.order().turn() <= run.latestTurn
                    && first.size() >= run.leastMinimum
                    && (first.size() >= run.leastOrdinaryMinimum || postOnlyMayTake(run, own, price))) {
                return true;
            }
            // Only a taker too small for this order's minimum gets to see the next.
            shares = (int) MinimumQuantity.inForce(first.order(), first.order().open()) - 1;
            if (shares < run.leastOpen) {
                return false;
            }
        }
        return true;
    }

    /** On either side of $1.00 the Post Only test is linear in the limit, so the two extreme limits decide for all. */
    private static boolean postOnlyMayTake(PieceSummary run, BookSide own, long price) {
        boolean pegIsHeldBack = run.hasPostOnlyPeg
                && (own.shortSaleRestricted || run.bestWorking >= NonDisplayedOrder.ceilingOfAll(own));
        return pegIsHeldBack
                || TickGrid.isSubDollar(run.lowestPostOnly) != TickGrid.isSubDollar(run.highestPostOnly)
                || own.book.policy.postOnlyTakes(own.side, price, run.lowestPostOnly)
                || own.book.policy.postOnlyTakes(own.side, price, run.highestPostOnly);
    }
}
