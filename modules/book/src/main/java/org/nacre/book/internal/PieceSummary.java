package org.nacre.book.internal;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.nacre.pricing.internal.Keys;

/**
 * The total and the extremes of a run of pieces. They let a search rule out the whole run without looking at its pieces.
 * It is changed in place, since one new piece changes the summaries of many runs.
 */
final class PieceSummary {
    long shares;
    long bestWorking;
    long worstWorking;
    long bestDisplay;

    /** The latest turn of an order. A reserve has none, since its slice takes for it. */
    long latestTurn;

    // The fewest and the most shares that an order has open.
    int leastOpen;
    int mostOpen;

    // The smallest minimum quantity in force, which is 0 for an order with none, and the same without Post Only orders.
    int leastMinimum;
    int leastOrdinaryMinimum;

    // The extreme limits of the Post Only orders, where a peg's working price stands for its limit.
    long lowestPostOnly;
    long highestPostOnly;
    boolean hasPostOnlyPeg;

    /** Summarises one piece. */
    PieceSummary(Piece piece) {
        BookOrder order = piece.order();
        boolean postOnly = order.instructions().isPostOnly();
        boolean pegged = order.instructions().peg().isPresent();
        long limit = pegged ? order.working() : order.limit();
        shares = piece.size();
        bestWorking = piece.key();
        worstWorking = piece.key();
        bestDisplay = piece.isDisplayed() ? order.display() : Keys.NONE;
        latestTurn = piece.isReserve() ? Long.MIN_VALUE : order.turn();
        leastOpen = order.open();
        mostOpen = order.open();
        leastMinimum = (int) MinimumQuantity.inForce(order, order.open());
        leastOrdinaryMinimum = postOnly ? Integer.MAX_VALUE : leastMinimum;
        lowestPostOnly = postOnly ? limit : Keys.UNBOUNDED;
        highestPostOnly = postOnly ? limit : Keys.NONE;
        hasPostOnlyPeg = postOnly && pegged;
    }

    /** Makes this the summary of two runs together. Either may be this one. */
    void join(PieceSummary one, PieceSummary other) {
        shares = one.shares + other.shares;
        bestWorking = max(one.bestWorking, other.bestWorking);
        worstWorking = min(one.worstWorking, other.worstWorking);
        bestDisplay = max(one.bestDisplay, other.bestDisplay);
        latestTurn = max(one.latestTurn, other.latestTurn);
        leastOpen = min(one.leastOpen, other.leastOpen);
        mostOpen = max(one.mostOpen, other.mostOpen);
        leastMinimum = min(one.leastMinimum, other.leastMinimum);
        leastOrdinaryMinimum = min(one.leastOrdinaryMinimum, other.leastOrdinaryMinimum);
        lowestPostOnly = min(one.lowestPostOnly, other.lowestPostOnly);
        highestPostOnly = max(one.highestPostOnly, other.highestPostOnly);
        hasPostOnlyPeg = one.hasPostOnlyPeg || other.hasPostOnlyPeg;
    }
}
