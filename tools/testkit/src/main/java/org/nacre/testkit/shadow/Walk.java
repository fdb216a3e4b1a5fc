package org.nacre.testkit.shadow;

import static java.lang.Math.min;
import static org.nacre.testkit.shadow.Prices.beyond;
import static org.nacre.testkit.shadow.Prices.least;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Amendment;
import org.nacre.model.Price;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.Side;
import org.nacre.model.event.Trade;

/** What one taker should do, worked out whole before it begins (Rule 2617(a)(4)). Events then tick it off. */
public final class Walk {
    /** A trade that is due. */
    public record Fill(Order maker, long quantity, Price price) {
        @Override
        public String toString() {
            return quantity + " @ " + price + " with " + maker;
        }
    }

    public final Order taker;
    public final Trade.Origin origin;

    /** The taker's limit or, for a peg, its price as the walk began. A suspended peg has none. */
    public final @Nullable Price limit;

    /** The short sale price test's bound as the walk began. */
    public final @Nullable Price shortSaleBound;

    /** The fewest shares that the walk must fill in all, if it fills any. */
    public final long aggregateMinimum;

    /** The trades still due, in order. */
    public final Deque<Fill> fills = new ArrayDeque<>();

    /** The orders that self-trade prevention is still to cancel or decrement, once for each time. */
    public final List<Order> prevented = new ArrayList<>();

    private final Side side;
    private final Market market;

    Walk(Order taker, Trade.Origin origin) {
        this.taker = taker;
        this.origin = origin;
        side = taker.side;
        market = taker.market;
        limit = Placement.priceOf(taker);
        shortSaleBound = Placement.shortSaleBound(taker);
        aggregateMinimum = taker.aggregateMinimum();
        if (limit != null && plan(limit) < aggregateMinimum) {
            fills.clear();
            prevented.clear();
        }
    }

    /** Whether nothing more is due. */
    public boolean isOver() {
        return fills.isEmpty() && prevented.isEmpty();
    }

    /** Plans the walk, and returns the shares that count toward an aggregate minimum. */
    private long plan(Price limit) {
        Price reach = reach(limit);
        long left = taker.open;
        long counted = 0;
        boolean decremented = false;
        for (Piece piece : market.side(side.opposite()).pieces) {
            Order maker = piece.order();
            if (left == 0 || beyond(side, piece.working(), reach)) {
                break;
            }
            if (left < maker.eachOrderMinimum(maker.open) || prevented.contains(maker)) {
                continue;
            }
            Price price = priceAgainst(piece);
            if (price == null || beyond(side, price, reach) || stopsAt(piece, price, limit, left)) {
                break;
            }
            if (taker.mustNotTradeWith(maker)) {
                long before = left;
                left = prevent(maker, left);
                decremented |= left < before;
            } else {
                long quantity = min(left, piece.size());
                fills.add(new Fill(maker, quantity, price));
                left -= quantity;
                counted += decremented ? 0 : quantity;
            }
        }
        return counted;
    }

    private Price reach(Price limit) {
        Price place = switch (origin) {
            case ADVANCE -> taker.isHidden() ? null : taker.cap;
            case UNBLOCK -> taker.working;
            default -> null;
        };
        return least(side, limit, place, market.side(side).band, Placement.awayBound(taker), shortSaleBound);
    }

    private boolean stopsAt(Piece piece, Price price, Price limit, long left) {
        return (origin == Trade.Origin.UNBLOCK && piece.order().turn > taker.turn)
                || (taker.instructions.isPostOnly() && !Fees.mayTake(taker, limit, price))
                || piece.size() < taker.eachOrderMinimum(left)
                || beyond(side, price, taker.collar)
                || beyond(side, price, taker.protectionLimit);
    }

    /** The piece's working price, or half a tick past a displayed order that locks it: null if that is not allowed. */
    private @Nullable Price priceAgainst(Piece piece) {
        Price displayed = market.instrument.isOption() ? null : bestOtherDisplay();
        if (displayed == null || beyond(side, piece.working(), displayed)) {
            return piece.working();
        }
        if (Prices.isSubDollar(displayed) && !market.rulebook.has(Amendment.SR_PEARL_2025_50)) {
            return null;
        }
        return Prices.midpoint(displayed, market.ticks.step(side, displayed, 1));
    }

    private @Nullable Price bestOtherDisplay() {
        if (origin != Trade.Origin.UNBLOCK) {
            return market.side(side).bestDisplay();
        }
        Price best = null;
        boolean behind = false;
        for (Piece piece : market.side(side).pieces) {
            Order other = piece.order();
            if (best != null && !beyond(side, piece.working(), best)) {
                break;
            }
            behind |= other == taker;
            if (other.display != null
                    && piece.displayed()
                    && !(behind && piece.working().equals(taker.working))) {
                best = Prices.most(side, other.display, best);
            }
        }
        return best;
    }

    /** Notes who is cancelled or decremented in place of a trade, and returns what is left of the taker. */
    private long prevent(Order maker, long left) {
        SelfTradePrevention.Mode mode =
                taker.instructions.selfTradePrevention().orElseThrow().mode();
        if (mode != SelfTradePrevention.Mode.NEWEST) {
            prevented.add(maker);
        }
        if (mode != SelfTradePrevention.Mode.OLDEST) {
            prevented.add(taker);
        }
        return switch (mode) {
            case NEWEST, BOTH -> 0;
            case OLDEST -> left;
            case DECREMENT -> left - min(left, maker.open);
        };
    }
}
