package org.nacre.testkit.shadow;

import static java.util.Objects.requireNonNull;
import static org.nacre.testkit.shadow.Prices.beyond;
import static org.nacre.testkit.shadow.Prices.least;
import static org.nacre.testkit.shadow.Prices.most;
import static org.nacre.testkit.shadow.Prices.reaches;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Peg;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.Sliding;

/** The prices that an order should have as the market stands (Rules 2614(g), 515(d)(2), 515(g)). */
public record Placement(@Nullable Price working, @Nullable Price display) {
    /** Where the order belongs now. A suspended peg has neither price. */
    public static Placement of(Order order) {
        Price price = priceOf(order);
        if (price == null) {
            return new Placement(null, null);
        }
        Side side = order.side;
        Market market = order.market;
        BookSide contra = market.side(side.opposite());
        Price band = market.side(side).band;
        Price shortBound = shortSaleBound(order);
        if (order.isHidden()) {
            return new Placement(least(side, price, contra.away, band, contra.bestDisplay(), shortBound), null);
        }
        Price away = awayBound(order);
        Price cap = least(side, cap(order), shortBound);
        Price slid = least(side, cap, oneTickBack(order, away));
        Price display = least(side, most(side, slid, order.display), band);
        Price working = most(side, display, least(side, cap, away, band));
        if (market.instrument.isOption() && order.instructions.isPostOnly()) {
            Price passive = oneTickBack(order, contra.bestWorking());
            return new Placement(least(side, working, passive), least(side, display, passive));
        }
        return new Placement(working, display);
    }

    /** Whether the order is here. */
    public boolean holds(Order order) {
        return Objects.equals(working, order.working) && Objects.equals(display, order.display);
    }

    /** Whether coming here is a retreat for the order. */
    public boolean isRetreatFor(Order order) {
        return (order.working != null && (working == null || beyond(order.side, order.working, working)))
                || (order.display != null && beyond(order.side, order.display, display));
    }

    /** The order's limit or, for a peg, its pegged price: null while it is suspended. */
    static @Nullable Price priceOf(Order order) {
        Side side = order.side;
        Price limit = order.limit == null ? Prices.unlimited(side) : order.limit;
        if (order.instructions.peg().isEmpty()) {
            return limit;
        }
        Price own = order.market.nbbo(side);
        Price contra = order.market.nbbo(side.opposite());
        if (own == null || beyond(side, own, contra) || (own.equals(contra) && order.instructions.isNotWhenLocked())) {
            return null;
        }
        if (order.isPegged(Peg.MIDPOINT)) {
            return contra == null ? null : least(side, limit, Prices.midpoint(own, contra));
        }
        Price offset = order.instructions.pegOffset().orElse(Price.ZERO);
        Price pegged = least(side, limit, order.market.ticks.round(side, Prices.forward(side, own, offset)));
        return pegged.micros() > 0 && pegged.compareTo(Price.MAX) <= 0 ? pegged : null;
    }

    /** The away price that the order may not pass. An ISO has none as it comes in. */
    public static @Nullable Price awayBound(Order order) {
        return order.instructions.isIso() && !order.hasRested ? null : order.market.side(order.side.opposite()).away;
    }

    /** The lowest price that the short sale price test allows the order. */
    static @Nullable Price shortSaleBound(Order order) {
        Price bid = order.isRestricted() ? order.market.nbbo(Side.BUY) : null;
        if (bid == null) {
            return null;
        }
        Price offer = order.market.nbbo(Side.SELL);
        return order.isPegged(Peg.MIDPOINT) && offer != null && !offer.equals(bid)
                ? Prices.midpoint(bid, offer)
                : oneTickBack(order, bid);
    }

    /** How far a displayed order may ever advance: fixed when it is placed on entry. */
    static Price cap(Order order) {
        if (order.cap != null) {
            return order.cap;
        }
        Price limit = requireNonNull(order.limit);
        Sliding sliding = order.instructions.sliding().orElse(Sliding.ONCE);
        return order.market.instrument.isOption() || sliding == Sliding.MULTIPLE || sliding == Sliding.NONE
                ? limit
                : least(order.side, limit, awayBound(order), shortSaleBound(order));
    }

    /** Whether an option order that is placed now is in the Post-Only Price process. */
    static boolean entersPostOnlyProcess(Order order) {
        Price best = order.market.side(order.side.opposite()).bestWorking();
        return order.instructions.isPostOnly()
                && best != null
                && reaches(order.side, requireNonNull(order.limit), best)
                && !beyond(order.side, best, awayBound(order));
    }

    private static @Nullable Price oneTickBack(Order order, @Nullable Price price) {
        return price == null ? null : order.market.ticks.back(order.side, price);
    }

    @Override
    public String toString() {
        return working == null
                ? "suspended"
                : "working at " + working + (display == null ? "" : ", shown at " + display);
    }
}
