package org.nacre.book.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.nacre.pricing.internal.Keys;

/**
 * The total and the extremes of a run of pieces. They let a search rule out the whole run without looking at its pieces.
 *
 * @param last the run's last piece
 * @param shares the shares of all its pieces
 * @param bestWorking the best working price
 * @param bestDisplay the best display price
 * @param latestTurn the latest turn of an order. A reserve has none, since its slice takes for it
 * @param leastOpen the fewest shares that an order has open
 * @param mostOpen the most
 * @param leastMinimum the smallest minimum quantity in force, which is 0 for an order with none
 * @param leastOrdinaryMinimum the same among the orders that are not Post Only
 * @param lowestPostOnly the lowest limit of a Post Only order, where a peg's working price stands for its limit
 * @param highestPostOnly the highest
 * @param hasPostOnlyPeg whether one of the Post Only orders is a peg
 */
record PieceSummary(
        Piece last,
        long shares,
        long bestWorking,
        long bestDisplay,
        long latestTurn,
        int leastOpen,
        int mostOpen,
        long leastMinimum,
        long leastOrdinaryMinimum,
        long lowestPostOnly,
        long highestPostOnly,
        boolean hasPostOnlyPeg) {
    static PieceSummary of(Piece piece) {
        BookOrder order = piece.order();
        long minimum = MinimumQuantity.inForce(order, order.open());
        boolean postOnly = order.instructions().isPostOnly();
        boolean pegged = order.instructions().peg().isPresent();
        long limit = pegged ? order.working() : order.limit();
        return new PieceSummary(
                piece,
                piece.size(),
                piece.key(),
                piece.isDisplayed() ? order.display() : Keys.NONE,
                piece.isReserve() ? Long.MIN_VALUE : order.turn(),
                order.open(),
                order.open(),
                minimum,
                postOnly ? Long.MAX_VALUE : minimum,
                postOnly ? limit : Keys.UNBOUNDED,
                postOnly ? limit : Keys.NONE,
                postOnly && pegged);
    }

    PieceSummary followedBy(PieceSummary next) {
        return new PieceSummary(
                next.last,
                shares + next.shares,
                bestWorking,
                max(bestDisplay, next.bestDisplay),
                max(latestTurn, next.latestTurn),
                min(leastOpen, next.leastOpen),
                max(mostOpen, next.mostOpen),
                min(leastMinimum, next.leastMinimum),
                min(leastOrdinaryMinimum, next.leastOrdinaryMinimum),
                min(lowestPostOnly, next.lowestPostOnly),
                max(highestPostOnly, next.highestPostOnly),
                hasPostOnlyPeg || next.hasPostOnlyPeg);
    }
}
