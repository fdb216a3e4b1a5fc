package org.nacre.book.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.model.event.internal.ImmutableOrderMoved;
import org.nacre.model.event.internal.ImmutableOrderRefilled;
import org.nacre.model.event.internal.ImmutableOrderRested;
import org.nacre.model.internal.Account;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.Listing;
import org.nacre.model.internal.Matching;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.PriceGuard;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.Spares;

/** One symbol's book: an order takes, is placed, and is moved until it leaves. The rules are in the {@link Policy}. */
public final class Book extends Matching {
    private static final Cause UNFILLED =
            new Cause(Reason.UNFILLED, Rules.IOC, "what cannot trade at once may not rest");

    final Listing listing;
    final Ledger ledger;
    final Policy policy;
    final BookSide bids;
    final BookSide offers;
    private final BookSide[] sides;
    private final Settling settling;
    private final boolean option;

    /** False while no order can move and the book is not locked, so that settling costs one test. */
    boolean mayBeUnsettled;

    public Book(Listing listing, Rulebook rulebook, Ledger ledger) {
        this.listing = listing;
        this.ledger = ledger;
        this.option = listing.instrument.isOption();
        this.policy = option ? new OptionPolicy() : new EquityPolicy(rulebook);
        this.bids = new BookSide(listing.instrument);
        this.offers = bids.contra;
        this.sides = new BookSide[] {bids, offers};
        this.settling = new Settling(this);
    }

    BookSide side(Side side) {
        return sides[Keys.index(side)];
    }

    /** Makes the object of an order, which is nowhere yet. */
    public OpenOrder create(long id, Side side, Instructions instructions, Account account) {
        BookSide own = side(side);
        Spares spares = ledger.spares(side);
        if (spares.isEmpty()) {
            spares.stock(() -> new BookOrder(id, listing, own, instructions, account));
        }
        return ((BookOrder) spares.take()).renew(id, listing, own, instructions, account);
    }

    /** A short cut through {@link #take} and {@link #place}, for the common order, on which no rule of theirs bears. */
    @Override
    public boolean restIfPlain(OpenOrder incoming, PriceGuard collar) {
        BookOrder order = (BookOrder) incoming;
        BookSide own = order.own;
        long limit = order.limit;
        if (!order.instructions.isEmpty()
                || option
                || limit > own.belowAwayLock
                || limit > own.band
                || collar.excludes(limit)
                || own.meetsContra(limit)) {
            return false;
        }
        startTurn(order, false);
        order.hasEntered = true;
        order.size = order.remaining;
        Level level = own.displayed.occupy(limit);
        level.append(order);
        ledger.feed().update(order);
        ledger.emit(ImmutableOrderRested.of(
                order.id(),
                listing.symbol,
                level.price,
                level.price,
                order.remaining,
                order.remaining,
                EquityPolicy.AT_LIMIT));
        return true;
    }

    @Override
    public boolean take(OpenOrder incoming, PriceGuard collar) {
        BookOrder order = (BookOrder) incoming;
        BookSide own = order.own;
        startTurn(order, false);
        Explanation refusal = policy.enter(order, own);
        if (refusal != null) {
            cancel(order, refusal);
        } else if (own.meetsContra(order.limit)) {
            Walk.enter(this, order, collar);
        }
        order.hasEntered = true;
        return order.remaining > 0;
    }

    @Override
    public void place(OpenOrder incoming, PriceGuard collar) {
        BookOrder order = (BookOrder) incoming;
        BookSide own = order.own;
        if (order.isImmediate()) {
            cancel(order, UNFILLED);
        } else if (put(order, own, collar, true, false)) {
            Optional<Price> working = workingPrice(order);
            ledger.emit(ImmutableOrderRested.of(
                    order.id(),
                    listing.symbol,
                    working,
                    displayPrice(order, working),
                    order.remaining,
                    order.shown(),
                    policy.explainPrice(order, own)));
        }
    }

    void retreat(BookOrder order) {
        boolean keepsTimestamp = policy.keepsTimestamp(order, false);
        order.own.lift(order);
        if (!keepsTimestamp) {
            ledger.stamp(order);
        }
        move(order, false, keepsTimestamp);
    }

    /** The order leaves its place and comes in as a taker, with no collar. */
    void advance(BookOrder order) {
        BookSide own = order.own;
        boolean keepsTimestamp = policy.keepsTimestamp(order, true);
        own.lift(order);

        startTurn(order, keepsTimestamp);
        if (own.meetsContra(order.cap())) {
            Walk.advance(this, order);
        }
        if (order.remaining > 0) {
            move(order, true, keepsTimestamp);
        }
    }

    private void startTurn(BookOrder order, boolean keepsTimestamp) {
        if (!keepsTimestamp) {
            ledger.stamp(order);
        }
        order.setTurn(order.timestamp);
    }

    private void move(BookOrder order, boolean advance, boolean keptTimestamp) {
        BookSide own = order.own;
        if (put(order, own, PriceGuard.NONE, false, keptTimestamp)) {
            Optional<Price> working = workingPrice(order);
            ledger.emit(ImmutableOrderMoved.of(
                    order.id(),
                    listing.symbol,
                    working,
                    displayPrice(order, working),
                    order.remaining,
                    order.shown(),
                    advance,
                    keptTimestamp,
                    policy.explainMove(order, own, keptTimestamp)));
        }
    }

    /** Prices an order and gives it its place, or cancels it. Returns whether it rests. */
    private boolean put(BookOrder order, BookSide own, PriceGuard collar, boolean entry, boolean byTimestamp) {
        Explanation refusal = policy.price(order, own, entry);
        PriceGuard guard = order.guard(collar);
        if (refusal != null || guard.excludes(order.working())) {
            cancel(order, refusal != null ? refusal : guard.explain(order.working()));
            return false;
        }
        own.add(order, byTimestamp);
        if (own.meetsContra(order.working())) {
            Unblocking.added(this, order, own);
            mayBeUnsettled = true;
        }
        mayBeUnsettled |= order.isWatched();
        ledger.feed().update(order);
        return true;
    }

    void refill(BookOrder order) {
        if (ReserveQuantity.refill(order, order.own)) {
            Optional<Price> working = workingPrice(order);
            ledger.emit(ImmutableOrderRefilled.of(
                    order.id(),
                    listing.symbol,
                    working,
                    displayPrice(order, working),
                    order.remaining,
                    order.shown(),
                    ReserveQuantity.REFILLED));
            ledger.feed().update(order);
        }
    }

    /** Takes shares off an order's pieces, if it has any, and leaves it in its place. The caller accounts for them. */
    void shrink(BookOrder order, int shares) {
        if (order.level != null) {
            order.own.shrink(order, shares);
            ledger.feed().update(order);
        }
    }

    void cancel(BookOrder order, Explanation why) {
        withdraw(order);
        ledger.cancel(order, why);
    }

    void withdrawIfFilled(BookOrder order) {
        if (order.remaining == 0) {
            withdraw(order);
        }
    }

    @Override
    public void withdraw(OpenOrder resting) {
        BookOrder order = (BookOrder) resting;
        order.own.remove(order);

        ledger.feed().update(order);
    }

    @Override
    public void settle() {
        if (mayBeUnsettled) {
            settling.settle();
            mayBeUnsettled = !bids.watchlist.isEmpty() || !offers.watchlist.isEmpty();
        }
    }

    @Override
    public List<OpenOrder> resting() {
        List<OpenOrder> orders = new ArrayList<>();
        pieces().filter(piece -> !piece.isReserve()).forEach(piece -> orders.add(piece.order()));
        orders.sort(OpenOrder.OLDEST_FIRST);
        return orders;
    }

    /** Tells a feed that has just begun of every displayed order, in priority order. */
    public void publish() {
        pieces().forEach(piece -> ledger.feed().update(piece.order()));
    }

    /** Every piece, ladder by ladder. A slice comes before its reserve. */
    Stream<Piece> pieces() {
        return Stream.of(bids, offers)
                .flatMap(side -> Stream.of(side.displayed, side.hidden, side.suspended))
                .flatMap(Ladder::pieces);
    }

    /** Sets the away quote. One that is off its tick is refused whole. */
    public void set(AwayQuote quote) {
        long bid = awayKey(Side.BUY, quote.bid());
        long offer = awayKey(Side.SELL, quote.offer());
        bids.setAway(bid, bid == Keys.NONE ? 0 : quote.bidSize().orElse(bids.roundLot));
        offers.setAway(offer, offer == Keys.NONE ? 0 : quote.offerSize().orElse(offers.roundLot));
        settling.outsideChanged();
    }

    /** Sets the bands, rounded inward. Options have none. */
    public void set(Bands bands) {
        long upper = bids.ticks.roundDown(bands.upper().micros());
        long lower = offers.ticks.roundDown(-max(1, bands.lower().micros()));
        checkArgument(
                upper + lower >= 0,
                "the bands %s and %s hold no valid price of %s",
                bands.lower(),
                bands.upper(),
                listing.symbol);
        if (!option) {
            bids.band = upper;
            offers.band = lower;
            settling.bandsChanged(bids);
            settling.bandsChanged(offers);
            mayBeUnsettled = true;
        }
    }

    public void set(ShortSaleRestriction restriction) {
        offers.shortSaleRestricted = restriction.isOn();
        settling.outsideChanged();
    }

    @Override
    public void clearAwayQuote() {
        set(AwayQuote.none(listing.symbol));
    }

    @Override
    public long away(Side side) {
        return side(side).away;
    }

    @Override
    public long nationalBestAgainst(OpenOrder order) {
        return ((BookOrder) order).own.contra.nationalBest();
    }

    @Override
    public long band(Side side) {
        return side(side).band;
    }

    @Override
    public boolean isRestrictedShort(OpenOrder order) {
        return ShortSalePriceTest.applies(order.instructions, ((BookOrder) order).own);
    }

    private long awayKey(Side side, Optional<Price> price) {
        if (price.isEmpty()) {
            return Keys.NONE;
        }
        checkArgument(
                bids.ticks.isValid(price.get().micros()),
                "the away quote %s is not on a tick of %s",
                price.get(),
                listing.symbol);
        return Keys.of(side, price.get());
    }

    private static Optional<Price> workingPrice(BookOrder order) {
        return order.level().price;
    }

    private static Optional<Price> displayPrice(BookOrder order, Optional<Price> working) {
        return order.display() == order.working() ? working : Keys.optionalPrice(order.display());
    }
}
