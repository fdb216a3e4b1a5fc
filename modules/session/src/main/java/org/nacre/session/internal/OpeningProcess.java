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

    /** What the match does, in order, and the orders that are left to go to the book, oldest first. */
    public record Match(List<Step> steps, List<Entrant> left) {}

    private static final Cause MATCHED = new Cause(
            Reason.OPENING,
            Rules.OPENING,
            "the opening matches the oldest orders at the midpoint of {bid} and {offer}");

    private final @Nullable Entrant[] entrants;
    private final List<Step> steps = new ArrayList<>();
    private final OutsideMarket outside;
    private final long bid;
    private final long offer;
    private final Price price;

    private OpeningProcess(List<Entrant> queued, OutsideMarket outside) {
        this.entrants = queued.toArray(Entrant[]::new);
        this.outside = outside;
        this.bid = outside.bids().away();
        this.offer = -outside.offers().away();
        this.price = Price.ofMicros(TickGrid.midpoint(bid, offer));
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

    /** Works out the match. With no price, or one outside the bands, nothing trades. */
    static Match match(List<Entrant> queued, OutsideMarket outside) {
        OpeningProcess process = new OpeningProcess(queued, outside);
        if (hasPrice(outside) && process.isWithinBand(Side.BUY) && process.isWithinBand(Side.SELL)) {
            process.pairOldestFirst();
        }
        return new Match(
                process.steps,
                Stream.of(process.entrants).filter(Objects::nonNull).toList());
    }

    private boolean isWithinBand(Side side) {
        return Keys.of(side, price) <= outside.side(side).band();
    }

    private void pairOldestFirst() {
        Explanation why = MATCHED.with(bid, offer);
        int buy = next(Side.BUY, 0);
        int sell = next(Side.SELL, 0);
        while (buy < entrants.length && sell < entrants.length) {
            cancelIfCollared(buy);
            cancelIfCollared(sell);
            if (entrants[buy] != null && entrants[sell] != null) {
                int quantity = min(order(buy).open(), order(sell).open());
                steps.add(new Pair(fill(buy, quantity), fill(sell, quantity), quantity, price, why));
            }
            buy = next(Side.BUY, buy);
            sell = next(Side.SELL, sell);
        }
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

    private void cancelIfCollared(int at) {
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
