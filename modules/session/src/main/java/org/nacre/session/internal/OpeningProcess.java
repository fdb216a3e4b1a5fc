package org.nacre.session.internal;

import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.util.List;
import java.util.function.Predicate;
import org.nacre.model.Explanation;
import org.nacre.model.Peg;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.event.Trade;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.Matching;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.TickGrid;

/**
 * Rule 2615: the opening and the re-opening. Queued orders meet at the midpoint of the away quote by time, not by price:
 * with a quote of $10.00 by $10.01, an early buy at $10.01 trades at $10.005 before a later buy at $10.05.
 */
final class OpeningProcess {
    private static final Cause MATCHED = new Cause(
            Reason.OPENING,
            Rules.OPENING,
            "the opening matches the oldest orders at the midpoint of {bid} and {offer}");

    private OpeningProcess() {}

    static boolean isEligible(OpenOrder order) {
        return !OrderAcceptance.isContingent(order) && order.instructions.peg().orElse(Peg.MIDPOINT) == Peg.MIDPOINT;
    }

    /** Whether an opening that is due can run: it has a price, or needs none. */
    static boolean isReady(OrderQueue queue, Venue venue) {
        return venue.isOption() || hasQuote(venue.book()) || !queue.overlaps();
    }

    /** Gives each order that has just come its price protection check and its collar, before any trade moves them. */
    static void makeFirstChecks(List<OrderQueue.Waiting> queued, Venue venue) {
        for (OrderQueue.Waiting each : queued) {
            Explanation refusal = each.needsChecks ? venue.risk().protectOnce(each.order) : null;
            if (refusal != null) {
                venue.ledger().cancel(each.order, refusal);
            } else if (each.needsChecks) {
                each.collar = venue.risk().collar(each.order, isEligible(each.order));
            }
        }
    }

    /** Runs the match, if there is a price for one. */
    static void match(List<OrderQueue.Waiting> queued, Venue venue) {
        Matching book = venue.book();
        long bid = book.away(Side.BUY);
        long offer = -book.away(Side.SELL);
        long midpoint = TickGrid.midpoint(bid, offer);
        if (venue.isOption() || !hasQuote(book) || midpoint > book.band(Side.BUY) || -midpoint > book.band(Side.SELL)) {
            return;
        }
        Predicate<OpenOrder> takesPart = order -> takesPart(order, midpoint, bid == offer, book);
        PeekingIterator<OrderQueue.Waiting> buys = oldestFirst(queued, Side.BUY, takesPart);
        PeekingIterator<OrderQueue.Waiting> sells = oldestFirst(queued, Side.SELL, takesPart);
        Price price = Price.ofMicros(midpoint);
        Explanation why = MATCHED.with(bid, offer);
        while (buys.hasNext() && sells.hasNext()) {
            meet(requireNonNull(buys.peek()), requireNonNull(sells.peek()), price, why, venue.ledger());
            dropIfDone(buys);
            dropIfDone(sells);
        }
    }

    private static boolean hasQuote(Matching book) {
        long bid = book.away(Side.BUY);
        long offer = -book.away(Side.SELL);
        return bid != Keys.NONE && offer != Keys.UNBOUNDED && bid <= offer;
    }

    private static boolean takesPart(OpenOrder order, long midpoint, boolean locked, Matching book) {
        boolean sitsOut =
                locked && ((order.isPegged() && order.instructions.isNotWhenLocked()) || book.isRestrictedShort(order));
        return order.remaining > 0 && isEligible(order) && order.limit >= Keys.of(order.side, midpoint) && !sitsOut;
    }

    private static void meet(
            OrderQueue.Waiting buy, OrderQueue.Waiting sell, Price price, Explanation why, Ledger ledger) {
        cancelIfCollared(buy, price, ledger);
        cancelIfCollared(sell, price, ledger);
        int quantity = min(buy.order.remaining, sell.order.remaining);
        if (quantity > 0) {
            ledger.feed().trade(sell.order, false, quantity, price);
            ledger.trade(buy.order, sell.order, quantity, price, Trade.Origin.OPENING, why);
        }
    }

    private static void cancelIfCollared(OrderQueue.Waiting each, Price price, Ledger ledger) {
        long key = Keys.of(each.order.side, price);
        if (each.collar.excludes(key)) {
            ledger.cancel(each.order, each.collar.explain(key));
        }
    }

    private static PeekingIterator<OrderQueue.Waiting> oldestFirst(
            List<OrderQueue.Waiting> queued, Side side, Predicate<OpenOrder> takesPart) {
        return Iterators.peekingIterator(
                Iterators.filter(queued.iterator(), each -> each.order.side == side && takesPart.test(each.order)));
    }

    private static void dropIfDone(PeekingIterator<OrderQueue.Waiting> side) {
        if (requireNonNull(side.peek()).order.remaining == 0) {
            side.next();
        }
    }
}
