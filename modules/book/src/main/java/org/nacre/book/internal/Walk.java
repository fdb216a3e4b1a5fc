package org.nacre.book.internal;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.event.Trade;
import org.nacre.model.event.internal.ImmutableWalkStopped;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.HalfTickTrade;
import org.nacre.pricing.internal.Keys;

/** Rule 2617(a)(4): one taker's way through the other side of the book, in priority order. */
final class Walk {
    private static final Cause TRADE_THROUGH = new Cause(
            Reason.TRADE_THROUGH, Rules.ORDER_PROTECTION, "{price} here is worse than another market's quote, {away}");
    private static final Cause OUTSIDE_BANDS =
            new Cause(Reason.PRICE_BANDS, Rules.PRICE_BANDS, "{price} is beyond the price band, {band}");

    private final Book book;
    private final BookOrder taker;
    private final BookSide own;
    private final Trade.Origin origin;
    private final Collar collar;

    /** The taker's limit; for a peg, its pegged price as the walk begins. */
    private final long limit;

    /** The same, or less for a taker that has slid or is resting. */
    private final long limitOfWalk;

    /** The most that the market lets it pay as well. */
    private final long ceiling;

    /** The best display price among the other orders of the taker's side. */
    private final long ownDisplay;

    private Priority pieces;
    private boolean minimumForEach = true;
    private @Nullable List<BookOrder> slicesHit;

    /** The price of the piece that {@link #next} returned. */
    private long price;

    private Walk(BookOrder taker, Trade.Origin origin, long furthest, Collar ofEntry, long ownDisplay) {
        this.taker = taker;
        this.own = taker.own();
        this.book = own.book;
        this.origin = origin;
        this.collar = taker.collar(ofEntry);
        this.ownDisplay = ownDisplay;
        this.pieces = new Priority(own.contra);
        this.limit = min(taker.limit(), PeggedOrder.price(taker.instructions(), own));
        long away = origin == Trade.Origin.ENTRY && taker.instructions().isIso() ? Keys.UNBOUNDED : own.awayLock;
        long outside = min(min(away, own.band), ShortSalePriceTest.ceiling(taker.instructions(), own));
        // Not even a market order pays a price that no order could name.
        this.limitOfWalk = min(min(limit, furthest), Require.MAX_MICROS);
        this.ceiling = min(limitOfWalk, outside);
    }

    /** An order comes in. With an aggregate minimum it walks only if a trial fills that much. */
    static void enter(BookOrder taker, Collar collar, boolean firstEntry) {
        Walk walk = new Walk(
                taker, Trade.Origin.ENTRY, taker.limit(), collar, taker.own().bestDisplay());
        long aggregate = MinimumQuantity.aggregate(taker, firstEntry);
        if (aggregate == 0 || walk.wouldFill(aggregate)) {
            walk.make();
        }
    }

    /** A re-priced order may now trade. It is matched as if it had just arrived, but with no collar. */
    static void advance(BookOrder taker) {
        new Walk(
                        taker,
                        Trade.Origin.ADVANCE,
                        taker.slideLimit(),
                        Collar.NONE,
                        taker.own().bestDisplay())
                .make();
    }

    /** The walk that a resting order could make from its place, if it would get as far as a trade. */
    static @Nullable Walk unblock(BookOrder taker, long ownDisplay) {
        Walk walk = new Walk(taker, Trade.Origin.UNBLOCK, taker.working(), Collar.NONE, ownDisplay);
        return walk.next(taker.open(), false) == null ? null : walk;
    }

    /** The price of a trade with this piece. A taker must pay more than any order displayed on its own side. */
    static long priceOf(Piece piece, long ownDisplay, Policy policy) {
        return -piece.key() <= ownDisplay ? policy.lockedPrice(ownDisplay) : -piece.key();
    }

    long turn() {
        return taker.turn();
    }

    void make() {
        boolean explained = origin != Trade.Origin.UNBLOCK;
        for (Piece piece; taker.open() > 0 && (piece = next(taker.open(), explained)) != null; ) {
            if (collar.excludes(price)) {
                book.cancel(taker, collar.explain(price));
            } else if (SelfTradeProtection.applies(taker, piece.order())) {
                SelfTradeProtection.prevent(taker, piece.order(), book);
            } else {
                trade(piece);
            }
        }
        if (slicesHit != null) {
            slicesHit.forEach(ReserveQuantity::refill);
        }
    }

    /** The next piece that a taker with so many shares left may take, or null where its walk stops. */
    private @Nullable Piece next(int left, boolean explained) {
        Piece piece = pieces.firstFor(left, ceiling);
        if (piece == null) {
            return null;
        } else if (-piece.key() > ceiling) {
            return stop(explained ? explainCeiling(-piece.key()) : null);
        } else if (origin == Trade.Origin.UNBLOCK && piece.order().turn() > taker.turn()) {
            return null;
        }
        price = priceOf(piece, ownDisplay, book.policy);
        if (price > ceiling) {
            return stop(explained ? book.policy.explainLockedStop(ownDisplay) : null);
        }
        if (taker.instructions().isPostOnly() && !book.policy.postOnlyTakes(own.side, price, limit)) {
            return stop(explained ? book.policy.explainPostOnly(own.side, price, limit) : null);
        }
        long minimum = minimumForEach ? MinimumQuantity.inForce(taker, left) : 0;
        return piece.size() >= minimum
                ? piece
                : stop(explained ? MinimumQuantity.TOO_SMALL.with(piece.size(), minimum) : null);
    }

    /** Tries the walk without changing anything. Where no order of a level can differ from its first, it counts them as one. */
    private boolean wouldFill(long aggregate) {
        minimumForEach = false;
        int filled = 0;
        int steps = 0;
        for (Piece piece; filled < aggregate && (piece = next(taker.open() - filled, false)) != null; ) {
            boolean selfTrade = SelfTradeProtection.applies(taker, piece.order());
            if (collar.excludes(price) || (selfTrade && !SelfTradeProtection.spares(taker))) {
                break;
            }
            boolean unhindered = taker.instructions().selfTradePrevention().isEmpty();
            if (++steps == Priority.SHORT_SEARCH
                    && unhindered
                    && !taker.instructions().isPostOnly()
                    && sharesInReach() <= taker.open()) {
                // No resting minimum can stop a taker that has room for every share, so it would take them all.
                filled = (int) sharesInReach();
                break;
            }
            Level level = piece.level();
            boolean asOne = unhindered && !level.hasMinimumQuantityOrder();
            filled += selfTrade ? 0 : (int) min(asOne ? level.size() : piece.size(), taker.open() - filled);
            pieces.pass(asOne ? level.last() : piece);
        }
        pieces = new Priority(own.contra);
        if (filled < aggregate) {
            stop(MinimumQuantity.TOO_FEW.with(filled, aggregate));
        }
        return filled >= aggregate;
    }

    private long sharesInReach() {
        long worst = -min(ceiling, collar.key());
        return own.contra.displayed.index().sharesFrom(worst)
                + own.contra.hidden.index().sharesFrom(worst);
    }

    private void trade(Piece piece) {
        BookOrder maker = piece.order();
        int quantity = min(taker.open(), piece.size());
        boolean halfTick = price != -piece.key();
        Price traded = Keys.price(price);
        if (maker.reserve() != null && !piece.isReserve()) {
            slicesHit = slicesHit == null ? new ArrayList<>() : slicesHit;
            slicesHit.add(maker);
        }
        long tradeId = book.tape.nextId();
        book.feed.trade(piece, tradeId, quantity, traded);
        maker.execute(quantity);
        own.contra.takeShares(piece, quantity);
        taker.execute(quantity);
        book.shrinkPieces(taker, quantity);
        book.tape.trade(tradeId, taker, maker, quantity, traded, origin, explainTrade(halfTick));
        if (maker.open() == 0) {
            book.remove(maker);
        }
        if (taker.open() == 0) {
            book.remove(taker);
        }
    }

    private Explanation explainTrade(boolean halfTick) {
        if (halfTick) {
            return HalfTickTrade.TRADED.with(Keys.micros(ownDisplay));
        }
        return taker.instructions().isPostOnly()
                ? book.policy.explainPostOnly(own.side, price, limit)
                : book.policy.priority();
    }

    /** Why the outside market keeps the taker from a price within its own limit, if that is what does. */
    private @Nullable Explanation explainCeiling(long working) {
        if (working > limitOfWalk) {
            return null;
        } else if (ceiling == own.band) {
            return OUTSIDE_BANDS.with(Keys.micros(working), Keys.micros(ceiling));
        }
        return ceiling == own.awayLock
                ? TRADE_THROUGH.with(Keys.micros(working), Keys.micros(ceiling))
                : ShortSalePriceTest.explainStop(ceiling, own);
    }

    private @Nullable Piece stop(@Nullable Explanation why) {
        if (why != null) {
            book.outbox.add(ImmutableWalkStopped.of(why, taker.id(), taker.port(), book.symbol()));
        }
        return null;
    }
}
