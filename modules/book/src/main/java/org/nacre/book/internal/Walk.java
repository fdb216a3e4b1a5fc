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
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.PriceGuard;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.HalfTickTrade;

/** Rule 2617(a)(4): one taker's way through the other side of the book, in priority order. */
final class Walk {
    private static final Cause TRADE_THROUGH = new Cause(
            Reason.TRADE_THROUGH, Rules.ORDER_PROTECTION, "{price} here is worse than the away quote, {away}");
    private static final Cause OUTSIDE_BANDS =
            new Cause(Reason.PRICE_BANDS, Rules.PRICE_BANDS, "{price} is beyond the band, {band}");

    private final Book book;
    private final BookOrder taker;
    private final BookSide own;
    private final Trade.Origin origin;
    private final PriceGuard guard;

    /** The taker's limit; for a peg, its pegged price as the walk begins. */
    private final long limit;

    /** The most that the taker's own terms let it pay. */
    private final long terms;

    /** The most that the market lets it pay as well. */
    private final long reach;

    /** The best display price among the other orders of the taker's side. */
    private final long ownDisplay;

    private Priority pieces;
    private boolean minimumForEach = true;
    private @Nullable List<BookOrder> slicesHit;

    /** The price of the piece that {@link #next} returned. */
    private long price;

    private Walk(Book book, BookOrder taker, Trade.Origin origin, long furthest, PriceGuard collar, long ownDisplay) {
        this.book = book;
        this.taker = taker;
        this.own = taker.own;
        this.origin = origin;
        this.guard = taker.guard(collar);
        this.ownDisplay = ownDisplay;
        this.pieces = new Priority(own.contra);
        this.limit = min(taker.limit, PeggedOrder.price(taker.instructions, own));
        long away = origin == Trade.Origin.ENTRY && taker.instructions.isIso() ? Keys.UNBOUNDED : own.awayLock;
        long outside = min(min(away, own.band), ShortSalePriceTest.bound(taker.instructions, own));
        // Not even a market order pays a price that no order could name.
        this.terms = min(min(limit, furthest), Price.MAX.micros());
        this.reach = min(terms, outside);
    }

    /** An order comes in. With an aggregate minimum it walks only if a trial fills that much. */
    static void enter(Book book, BookOrder taker, PriceGuard collar) {
        Walk walk = new Walk(book, taker, Trade.Origin.ENTRY, taker.limit, collar, taker.own.bestDisplay());
        long aggregate = MinimumQuantity.aggregate(taker);
        if (aggregate == 0 || walk.wouldFill(aggregate)) {
            walk.make();
        }
    }

    /** An order that has left its place comes in again, as far as its cap. */
    static void advance(Book book, BookOrder taker) {
        new Walk(book, taker, Trade.Origin.ADVANCE, taker.cap(), PriceGuard.NONE, taker.own.bestDisplay()).make();
    }

    /** The walk that a resting order could make from its place, if it would get as far as a trade. */
    static @Nullable Walk unblock(Book book, BookOrder taker, long ownDisplay) {
        Walk walk = new Walk(book, taker, Trade.Origin.UNBLOCK, taker.working(), PriceGuard.NONE, ownDisplay);
        return walk.next(taker.remaining, false) == null ? null : walk;
    }

    long turn() {
        return taker.turn();
    }

    void make() {
        boolean explained = origin != Trade.Origin.UNBLOCK;
        for (Piece piece; taker.remaining > 0 && (piece = next(taker.remaining, explained)) != null; ) {
            if (guard.excludes(price)) {
                book.cancel(taker, guard.explain(price));
            } else if (SelfTradeProtection.applies(taker, piece.order())) {
                SelfTradeProtection.prevent(taker, piece.order(), book);
            } else {
                trade(piece);
            }
        }
        if (slicesHit != null) {
            slicesHit.forEach(book::refill);
        }
    }

    /** The next piece that a taker with so many shares left may take, or null where its walk stops. */
    private @Nullable Piece next(int left, boolean explained) {
        for (Piece piece = pieces.peek(); piece != null; piece = pieces.peek()) {
            long working = -piece.level().key;
            if (working > reach) {
                return stop(explained ? explainReach(working) : null);
            }
            long theirMinimum = MinimumQuantity.inForce(piece.order(), piece.order().remaining);
            if (left >= theirMinimum) {
                return admit(piece, working, left, explained);
            }
            pieces.pass(piece);
        }
        return null;
    }

    private @Nullable Piece admit(Piece piece, long working, int left, boolean explained) {
        if (origin == Trade.Origin.UNBLOCK && piece.order().turn() > taker.turn()) {
            return null;
        }
        price = working <= ownDisplay ? book.policy.lockedPrice(ownDisplay) : working;
        if (price > reach) {
            return stop(explained ? book.policy.explainLockedStop(ownDisplay) : null);
        }
        if (taker.instructions.isPostOnly() && !book.policy.postOnlyTakes(taker.side, price, limit)) {
            return stop(explained ? book.policy.explainPostOnly(taker.side, price, limit) : null);
        }
        long minimum = minimumForEach ? MinimumQuantity.inForce(taker, left) : 0;
        if (piece.size < minimum) {
            return stop(explained ? MinimumQuantity.TOO_SMALL.with(piece.size, minimum) : null);
        }
        return piece;
    }

    /** Tries the walk without changing anything. */
    private boolean wouldFill(long aggregate) {
        minimumForEach = false;
        int filled = 0;
        for (Piece piece;
                filled < aggregate && (piece = next(taker.remaining - filled, false)) != null;
                pieces.pass(piece)) {
            boolean selfTrade = SelfTradeProtection.applies(taker, piece.order());
            if (guard.excludes(price) || (selfTrade && !SelfTradeProtection.spares(taker))) {
                break;
            }
            filled += selfTrade ? 0 : min(piece.size, taker.remaining - filled);
        }
        pieces = new Priority(own.contra);
        if (filled < aggregate) {
            stop(MinimumQuantity.TOO_FEW.with(filled, aggregate));
        }
        return filled >= aggregate;
    }

    private void trade(Piece piece) {
        BookOrder resting = piece.order();
        Level level = piece.level();
        int quantity = min(taker.remaining, piece.size);
        boolean halfTick = price != -level.key;
        Price traded = halfTick ? Keys.price(price) : level.price.orElseThrow();
        if (resting.reserve() != null && !piece.isReserve()) {
            slicesHit = slicesHit == null ? new ArrayList<>() : slicesHit;
            slicesHit.add(resting);
        }
        book.ledger.feed().trade(resting, own.contra.isDisplayed(piece), quantity, traded);
        own.contra.take(piece, quantity);
        book.shrink(taker, quantity);
        book.ledger.trade(taker, resting, quantity, traded, origin, explainTrade(halfTick));
        book.withdrawIfFilled(resting);
        book.withdrawIfFilled(taker);
    }

    private Explanation explainTrade(boolean halfTick) {
        if (halfTick) {
            return HalfTickTrade.TRADED.with(Keys.micros(ownDisplay));
        }
        return taker.instructions.isPostOnly()
                ? book.policy.explainPostOnly(taker.side, price, limit)
                : book.policy.priority();
    }

    /** Why the outside market keeps the taker from a price within its own terms, if that is what does. */
    private @Nullable Explanation explainReach(long working) {
        if (working > terms) {
            return null;
        }
        if (reach == own.band) {
            return OUTSIDE_BANDS.with(Keys.micros(working), Keys.micros(reach));
        }
        return reach == own.awayLock
                ? TRADE_THROUGH.with(Keys.micros(working), Keys.micros(reach))
                : ShortSalePriceTest.explainStop(reach, own);
    }

    private @Nullable Piece stop(@Nullable Explanation why) {
        if (why != null) {
            book.ledger.emit(ImmutableWalkStopped.of(taker.id(), taker.listing.symbol, why));
        }
        return null;
    }
}
