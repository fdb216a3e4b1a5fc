package org.nacre.session.internal;

import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Peg;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.OutsideMarket;
import org.nacre.pricing.internal.TickGrid;

/**
 * Rule 2615: the opening and the re-opening. Queued orders meet at the midpoint of the away quote by time, not by price:
 * with a quote of $10.00 by $10.01, an early buy at $10.01 trades at $10.005 before a later buy at $10.05.
 */
public final class OpeningProcess {
    /** A queued order with the collar that it got as the opening began. */
    public record Entrant(OpenOrder order, Collar collar) {}

    /** One thing that the match does. */
    public sealed interface Step {}

    /** Two orders trade. They are given as the trade leaves them. */
    public record Pair(OpenOrder buy, OpenOrder sell, int quantity, Price price, Explanation why) implements Step {}

    /** An order's turn has come, but the price is beyond its collar, so it is cancelled. */
    public record Collared(OpenOrder order, Explanation why) implements Step {}

    private static final Cause MATCHED = new Cause(
            Reason.OPENING,
            Rules.OPENING,
            "the opening matches the oldest orders at the midpoint of {bid} and {offer}");

    private final @Nullable Entrant[] entrants;
    private final OutsideMarket outside;
    private final long bid;
    private final long offer;
    private final Price price;
    private final Explanation why;

    // No entrant before these places takes part any more.
    private int buy;
    private int sell;

    /** Nothing trades if the symbol has no match, or with no price, or at one outside the bands. */
    OpeningProcess(List<Entrant> queued, OutsideMarket outside, boolean hasMatch) {
        this.entrants = queued.toArray(Entrant[]::new);
        this.outside = outside;
        this.bid = outside.bids().away();
        this.offer = -outside.offers().away();
        this.price = Price.ofMicros(TickGrid.midpoint(bid, offer));
        this.why = MATCHED.with(bid, offer);
        if (!hasMatch || !hasPrice(outside) || !isWithinBand(Side.BUY) || !isWithinBand(Side.SELL)) {
            buy = entrants.length;
            sell = entrants.length;
        }
    }

    public static boolean isEligible(NewOrder order) {
        return !OrderAcceptance.isContingent(order)
                && order.instructions().peg().orElse(Peg.MIDPOINT) == Peg.MIDPOINT;
    }

    /** Whether the away quote gives the match a price: it has both sides, and is not crossed. */
    static boolean hasPrice(OutsideMarket outside) {
        long bid = outside.bids().away();
        long offer = -outside.offers().away();
        return bid != Keys.NONE && offer != Keys.UNBOUNDED && bid <= offer;
    }

    /** What the match does, in order. It is worked out as it is read, which spares a large queue one pass through memory. */
    public Stream<Step> steps() {
        return Stream.iterate(pairOldest(), steps -> !steps.isEmpty(), done -> pairOldest())
                .flatMap(List::stream);
    }

    /** The orders that are left to go to the book, oldest first, once all the {@link #steps} have been read. */
    public Stream<Entrant> left() {
        return Stream.of(entrants).filter(Objects::nonNull);
    }

    private boolean isWithinBand(Side side) {
        return Keys.of(side, price) <= outside.side(side).band();
    }

    /** The oldest buy and sell that take part trade, unless a collar cancels one or both. */
    private List<Step> pairOldest() {
        buy = next(Side.BUY, buy);
        sell = next(Side.SELL, sell);
        List<Step> steps = new ArrayList<>(2);
        if (buy < entrants.length && sell < entrants.length) {
            cancelIfCollared(buy, steps);
            cancelIfCollared(sell, steps);
            if (steps.isEmpty()) {
                int quantity = min(order(buy).open(), order(sell).open());
                steps.add(new Pair(fill(buy, quantity), fill(sell, quantity), quantity, price, why));
            }
        }
        return steps;
    }

    /** The place of the oldest order of a side that takes part and has shares left. */
    private int next(Side side, int from) {
        int at = from;
        while (at < entrants.length
                && (entrants[at] == null || !takesPart(order(at).request(), side))) {
            at++;
        }
        return at;
    }

    private boolean takesPart(NewOrder order, Side side) {
        Instructions given = order.instructions();
        boolean sitsOut =
                bid == offer && ((given.peg().isPresent() && given.isNotWhenLocked()) || outside.restricts(order));
        return order.side() == side && isEligible(order) && Keys.limit(order) >= Keys.of(side, price) && !sitsOut;
    }

    private void cancelIfCollared(int at, List<Step> steps) {
        Collar collar = requireNonNull(entrants[at]).collar();
        long key = Keys.of(order(at).request().side(), price);
        if (collar.excludes(key)) {
            steps.add(new Collared(order(at), collar.explain(key)));
            entrants[at] = null;
        }
    }

    private OpenOrder fill(int at, int quantity) {
        OpenOrder after = order(at).afterFill(quantity);
        entrants[at] = after.open() == 0
                ? null
                : new Entrant(after, requireNonNull(entrants[at]).collar());
        return after;
    }

    private OpenOrder order(int at) {
        return requireNonNull(entrants[at]).order();
    }
}
