package org.nacre.book.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instruction;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.TimeInForce;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Event;
import org.nacre.model.event.internal.ImmutableOrderCancelled;
import org.nacre.model.event.internal.ImmutableOrderMoved;
import org.nacre.model.event.internal.ImmutableOrderRested;
import org.nacre.model.event.internal.RestedAtLimit;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.OutsideMarket;

/**
 * One symbol's book. An order that comes in takes what it can ({@link Walk}), is placed where the {@link Policy} says, and
 * is moved as the market moves ({@link Settling}) until it leaves. The caller ends each command with {@link #settle}.
 */
public final class Book {
    private static final Cause UNFILLED = new Cause(Reason.UNFILLED, Rules.IOC, "it must trade at once or not at all");
    private static final Policy OPTIONS = new OptionPolicy();

    /** These go together on any limit order for a stock, and do not bear on where it rests while it is short of the market. */
    private static final Predicate<Instructions> LEAVE_IT_PLAIN = Instructions.areOnly(
            Instruction.ISO, Instruction.COLLAR, Instruction.PROTECTION, Instruction.SELF_TRADE_PREVENTION);

    final Policy policy;
    final BookSide bids;
    final BookSide offers;
    final RestingOrders resting;
    final Timestamps timestamps;
    final Tape tape;
    final PublicFeed feed;
    final Outbox outbox;

    private final Instrument instrument;
    private final String symbol;
    private final BookSide[] sides;
    private final Settling settling;

    /** False while the book has only orders that cannot move and do not lock. Such a book pays only this test for settling. */
    private boolean needsSettling = true;

    private final Set<BookOrder> pacOrders = new HashSet<>();

    public Book(Instrument instrument, SharedState shared) {
        this.instrument = instrument;
        this.symbol = instrument.symbol();
        this.policy = instrument.isOption() ? OPTIONS : shared.equities();
        this.resting = shared.orders();
        this.timestamps = shared.timestamps();
        this.tape = shared.tape();
        this.feed = shared.feed();
        this.outbox = shared.outbox();
        this.bids = new BookSide(this, instrument);
        this.offers = bids.contra;
        this.sides = new BookSide[] {bids, offers};
        this.settling = new Settling(this);
    }

    public Instrument instrument() {
        return instrument;
    }

    public String symbol() {
        return symbol;
    }

    /** Whether this is the common order: valid, displayed whole, unable to trade, and with nothing to keep it from its limit. */
    public boolean canRestAsItIs(NewOrder order) {
        BookSide own = side(order.side());
        long limit = Keys.limit(order);
        return LEAVE_IT_PLAIN.test(order.instructions())
                && policy != OPTIONS
                && !own.meetsContra(limit)
                && limit <= own.belowAwayLock
                && limit <= own.band
                && Require.isQuantity(order.quantity())
                && Keys.isPrice(order.side(), limit)
                && own.ticks.isValid(Keys.micros(limit));
    }

    /** A short cut for {@link #enter}, for an order that {@link #canRestAsItIs} and is within its collar. */
    public void rest(NewOrder request, int filled, PortOrders port) {
        join(request, filled, port);
        outbox.add(joined(request, filled));
    }

    /** As {@link #rest}, but the caller reports it, with {@link #joined}. */
    public void join(NewOrder request, int filled, PortOrders port) {
        BookOrder order = load(OpenOrder.of(request, filled, false), port);
        order.stamp(timestamps.next());
        order.list();
        resting.add(order);
        order.own().displayed.add(order, order.open(), order.limit(), false);
        feed.update(order);
    }

    public static Event joined(NewOrder request, int filled) {
        return new RestedAtLimit(EquityPolicy.AT_LIMIT, request, (int) request.quantity() - filled);
    }

    /** An order comes in: it takes what it can, and the rest is placed, or cancelled if it may not rest. */
    public void enter(OpenOrder incoming, PortOrders port, Collar collar) {
        BookOrder order = load(incoming, port);
        order.stamp(timestamps.next());
        if (take(order, collar, !incoming.hasEntered())) {
            place(order, incoming.request().timeInForce(), collar);
        }
    }

    /** The first half of {@link #enter}, for an order whose rest may go elsewhere. Returns that rest, if there is one. */
    public @Nullable OpenOrder takeOnly(OpenOrder incoming, PortOrders port, Collar collar) {
        BookOrder order = load(incoming, port);
        order.stamp(timestamps.next());
        return take(order, collar, !incoming.hasEntered()) ? withdraw(order) : null;
    }

    /** The second half of {@link #enter}, for what {@link #takeOnly} has just returned. */
    public void placeOnly(OpenOrder rest, PortOrders port, Collar collar) {
        place(load(rest, port), rest.request().timeInForce(), collar);
    }

    public void cancel(BookOrder order, Explanation why) {
        outbox.add(takeOff(order, why));
    }

    /** As {@link #cancel}, but the caller reports it, with the event that this returns. */
    public Event takeOff(BookOrder order, Explanation why) {
        int open = order.open();
        remove(order);
        order.reduceBy(open);
        return ImmutableOrderCancelled.of(why, order.id(), order.port(), symbol, open);
    }

    /** Carries out a replace. Returns true if the order has left the book, for the caller to enter it as new. */
    public boolean replace(BookOrder order, CancelReplace replace) {
        switch (replace.outcome()) {
            case REFUSED -> {}
            case CANCELLED -> {
                cancel(order, replace.why());
                return false;
            }
            case KEEPS_PLACE -> reduce(order, order.open() - replace.open());
            case COMES_IN_AS_NEW -> remove(order);
        }
        outbox.add(replace.event());
        return replace.outcome() == CancelReplace.Outcome.COMES_IN_AS_NEW;
    }

    /** Takes an order off the book with no event, and hands it over. */
    public OpenOrder withdraw(BookOrder order) {
        remove(order);
        return order.asValue();
    }

    /** Moves resting orders until none has anything to do. */
    public void settle() {
        if (needsSettling) {
            needsSettling = settling.settle();
        }
    }

    /** Whether it will have nothing to settle after a {@link #join} or a {@link #takeOff}. */
    public boolean isStill() {
        return !needsSettling;
    }

    /** Takes in an away quote, bands or a short sale restriction. Anything else, or one that does not fit, is refused whole. */
    public void apply(Command command) {
        MarketNews.apply(command, this, settling);
        settling.outsideChanged();
        needsSettling = true;
    }

    public OutsideMarket outside() {
        return new OutsideMarket(
                new OutsideMarket.OneSide(bids.away, bids.awaySize, bids.band),
                new OutsideMarket.OneSide(offers.away, offers.awaySize, offers.band),
                offers.shortSaleRestricted);
    }

    /** The side of the NBBO that an order of this side would trade with, or {@link Keys#NONE}. */
    public long nationalBestAgainst(Side side) {
        return side(side).contra.nationalBest();
    }

    /** A quick test, true only if there is a {@link #nationalBestAgainst} this order and its limit does not reach it. */
    public boolean isShortOfNbbo(NewOrder order) {
        BookSide own = side(order.side());
        long limit = Keys.limit(order);
        return limit < own.awayLock
                && !own.meetsContra(limit)
                && (own.awayLock != Keys.UNBOUNDED || own.contra.displayed.size >= own.roundLot);
    }

    /** Every resting order, oldest first. */
    public List<BookOrder> orders() {
        return pieces().filter(piece -> !piece.isReserve())
                .map(Piece::order)
                .sorted(Comparator.comparingLong(BookOrder::timestamp))
                .toList();
    }

    /** The resting orders that ask for the primary market's auctions, in no useful order. */
    public Stream<OpenOrder> pacOrders() {
        return pacOrders.stream().map(BookOrder::asValue);
    }

    BookSide side(Side side) {
        return sides[Keys.index(side)];
    }

    /** Every piece, ladder by ladder. A slice comes before its reserve. */
    Stream<Piece> pieces() {
        return Stream.of(bids, offers)
                .flatMap(side -> Stream.of(side.displayed, side.hidden, side.suspended))
                .flatMap(Ladder::pieces);
    }

    Stream<BookOrder> displayedOrders() {
        return Stream.of(bids, offers).flatMap(side -> side.displayed.pieces()).map(Piece::order);
    }

    BookOrder load(OpenOrder value, PortOrders port) {
        BookOrder order = port.unusedOrder();
        order.become(value, side(value.request().side()));
        return order;
    }

    /** Makes an order that has been given a place known by its id. It unsettles the book if it can move, or locks. */
    void list(BookOrder order) {
        needsSettling |= !order.isPlain() || order.own().meetsContra(order.working());
        if (!order.isListed()) {
            resting.add(order);
            order.list();
            if (order.instructions().isPac()) {
                pacOrders.add(order);
            }
        }
    }

    /** The market has left an order too aggressive, so it moves back. */
    void retreat(BookOrder order) {
        boolean keepsTimestamp = policy.keepsTimestamp(order, false);
        order.own().lift(order);
        if (!keepsTimestamp) {
            order.stamp(timestamps.next());
        }
        move(order, false, keepsTimestamp);
    }

    /** The market lets an order be more aggressive. It may now trade, so it is matched as if it had just arrived. */
    void advance(BookOrder order) {
        boolean keepsTimestamp = policy.keepsTimestamp(order, true);
        order.own().lift(order);
        if (!keepsTimestamp) {
            order.stamp(timestamps.next());
        }
        order.beginTurn(order.timestamp());
        if (order.own().meetsContra(order.slideLimit())) {
            Walk.advance(order);
        }
        if (order.open() > 0) {
            move(order, true, keepsTimestamp);
        }
    }

    /** Takes shares off an order with no trade. It keeps its place, if it has one. */
    void reduce(BookOrder order, int shares) {
        order.reduceBy(shares);
        shrinkPieces(order, shares);
    }

    /** An order has so many shares fewer, so its pieces must too, if it has any. */
    void shrinkPieces(BookOrder order, int shares) {
        if (order.isQueued()) {
            order.own().shrink(order, shares);
            feed.update(order);
        }
    }

    /** Takes an order off the book for good. */
    void remove(BookOrder order) {
        order.own().lift(order);
        feed.update(order);
        if (order.isListed()) {
            resting.remove(order);
            if (order.instructions().isPac()) {
                pacOrders.remove(order);
            }
        }
        order.release();
    }

    /** Returns whether any of the order is left. */
    private boolean take(BookOrder order, Collar collar, boolean firstEntry) {
        Explanation refusal = policy.enter(order, order.own());
        if (refusal != null) {
            cancel(order, refusal);
        } else if (order.own().meetsContra(order.limit())) {
            Walk.enter(order, collar, firstEntry);
        }
        return order.open() > 0;
    }

    private void place(BookOrder order, TimeInForce timeInForce, Collar collar) {
        if (timeInForce != TimeInForce.RHO) {
            cancel(order, UNFILLED);
        } else if (put(order, collar, true, false)) {
            outbox.add(ImmutableOrderRested.of(
                    policy.explainPrice(order, order.own()),
                    order.id(),
                    order.port(),
                    symbol,
                    Keys.optionalPrice(order.working()),
                    Keys.optionalPrice(order.display()),
                    order.open(),
                    order.shown()));
        }
    }

    private void move(BookOrder order, boolean advance, boolean keptTimestamp) {
        if (put(order, Collar.NONE, false, keptTimestamp)) {
            outbox.add(ImmutableOrderMoved.of(
                    policy.explainMove(order, order.own(), keptTimestamp),
                    order.id(),
                    order.port(),
                    symbol,
                    Keys.optionalPrice(order.working()),
                    Keys.optionalPrice(order.display()),
                    order.open(),
                    order.shown(),
                    advance,
                    keptTimestamp));
        }
    }

    /** Prices an order and gives it its place, or cancels it. Returns whether it rests. */
    private boolean put(BookOrder order, Collar ofEntry, boolean entry, boolean byTimestamp) {
        Explanation refusal = policy.price(order, order.own(), entry);
        Collar collar = order.collar(ofEntry);
        if (refusal != null || collar.excludes(order.working())) {
            cancel(order, refusal != null ? refusal : collar.explain(order.working()));
            return false;
        }
        order.own().add(order, byTimestamp);
        list(order);
        feed.update(order);
        return true;
    }
}
