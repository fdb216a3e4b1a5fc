package org.nacre.replay.internal.book;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.Amendment;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Percent;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.Ticks;
import org.nacre.model.TradingHours;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.Trade;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;
import org.nacre.pricing.TickTable;
import org.nacre.replay.internal.book.BookListener.Party;
import org.nacre.replay.internal.book.Tally.Count;
import org.nacre.scenario.SetUp;

/**
 * The engine, set up so that it refuses and moves no recorded order. Its clock stays in regular hours. Recorded orders
 * come through a port of their own with the widest collar and price protection, as intermarket sweep orders, which
 * disregard the away quote. The user's orders get all the rulebook's checks.
 */
public final class ReplayEngine {
    /** The prices that the engine takes. */
    public static final TickTable TICKS = TickTable.of(Ticks.EQUITY);

    /** Recorded orders have the ids above this one, and own orders those from 0 up. */
    private static final long TAKER_ID = -(1L << 40);

    private static final Party TAKER = new Party(TAKER_ID, "");
    private static final String PORT = "recorded flow";
    private static final Price LOWEST_PRICE = Price.parse("0.0001");
    private static final Instructions RESTING = Instructions.collar(Price.MAX)
            .and(Instructions.protection(PriceProtection.of(Price.MAX, Percent.ZERO)))
            .and(Instructions.iso());
    private static final Instructions TAKING = RESTING.and(Instructions.ioc());

    private final Engine engine;
    private final String symbol;
    private final MarketView market;
    private final Tally tally;
    private final BookListener listener;
    private final List<Event> events = new ArrayList<>();

    /** The recorded orders in the engine. An order's id is its place here, and is used again when it has left. */
    private @Nullable RecordedOrder[] slots = new RecordedOrder[1_024];

    private int[] freeSlots = new int[slots.length];
    private int freeCount;
    private int usedSlots;
    private @Nullable Price auction;
    private @Nullable List<RecordedOrder> evicted;

    /** Builds an engine with one symbol. */
    public ReplayEngine(SetUp setUp, Instrument instrument, Tally tally, BookListener listener) {
        Rulebook rulebook = setUp.rulebook().withHours(TradingHours.standard());
        // Before that amendment a limit order had no collar of its own, so the exchange's must be the wide one.
        Rulebook rules = rulebook.has(Amendment.SR_PEARL_2024_17) ? rulebook : rulebook.withCollar(Price.MAX);
        this.engine = Engine.builder()
                .rulebook(rules)
                .addInstrument(instrument)
                .addPort(Port.of(PORT))
                .onEvent(this::collect)
                .build();
        setUp.ports().forEach(port -> engine.submit(SetPort.of(port)));
        setUp.limits().forEach(limits -> engine.submit(SetMemberLimits.of(limits)));
        this.symbol = instrument.symbol();
        this.market = engine.market(symbol);
        this.tally = tally;
        this.listener = listener;
    }

    /** Returns whether an id in the engine is one that the user's orders may have. */
    public static boolean isOwn(long engineId) {
        return engineId >= 0;
    }

    /** Returns an own order, if it is open. */
    public Optional<OrderView> order(long id) {
        return engine.order(id);
    }

    /** Applies a command, and then tells the listener what came of it. */
    public void submit(Command command) {
        engine.submit(command);
        if (!events.isEmpty()) {
            deliver();
        }
    }

    private void deliver() {
        for (Event event : events) {
            if (event instanceof Trade trade) {
                traded(trade);
            } else if (event instanceof OrderCancelled cancelled && !isOwn(cancelled.orderId())) {
                RecordedOrder order = requireNonNull(recorded(cancelled.orderId()));
                showFewer(order, order.shown);
                order.place = RecordedOrder.Place.UNSEEN;
                evicted = evicted == null ? new ArrayList<>() : evicted;
                evicted.add(order);
            } else if (event instanceof OrderEvent about) {
                checkState(isOwn(about.orderId()), "the engine refused a recorded order: %s", about);
                listener.ownEvent(about);
            }
        }
        events.clear();
    }

    /** Returns the recorded order that has this id in the engine, which an own order and a taker have not. */
    @Nullable
    RecordedOrder recorded(long engineId) {
        return isOwn(engineId) || engineId == TAKER_ID ? null : slots[slot(engineId)];
    }

    boolean hasEvicted() {
        return evicted != null;
    }

    /** Hands over the recorded orders that the engine has cancelled, for locking an own one that they could not take. */
    List<RecordedOrder> takeEvicted() {
        List<RecordedOrder> orders = requireNonNull(evicted);
        evicted = null;
        return orders;
    }

    List<PriceLevel> depth(Side side, int most) {
        return market.depth(side, most);
    }

    /** Returns a side in priority order, up to and with the first entry that passes the test. */
    List<BookEntry> rankedUntil(Side side, Predicate<BookEntry> last) {
        int seen = 0;
        for (int most = 1; ; most *= 4) {
            List<BookEntry> entries = market.ranked(side, most);
            for (; seen < entries.size(); seen++) {
                if (last.test(entries.get(seen))) {
                    return entries.subList(0, seen + 1);
                }
            }
            if (entries.size() < most) {
                return entries;
            }
        }
    }

    boolean isFirst(RecordedOrder order) {
        return order.isInEngine() && market.ranked(order.level.side, 1).get(0).orderId() == order.engineId;
    }

    /** Enters so many shares of a recorded order at the back of its price. */
    void enter(RecordedOrder order, long shares) {
        order.engineId = TAKER_ID + 1 + takeSlot(order);
        order.shown = shares;
        listener.shown(order.level.side, order.level.price, shares);
        send(order.engineId, order.level.side, shares, order.level.price, RESTING);
    }

    /** Leaves fewer shares of a recorded order open, in the place that it has. */
    void shrink(RecordedOrder order, long open) {
        showFewer(order, order.shown - open);
        if (open == 0) {
            submit(Cancel.of(order.engineId));
        } else {
            // A replace gives the order's total, which counts the shares that have traded.
            long filled = engine.order(order.engineId).orElseThrow().filled();
            submit(Replace.of(order.engineId).withQuantity(filled + open));
        }
    }

    /**
     * Sends the taker of a recorded execution, with the nearest valid limit that reaches its price.
     *
     * @param inAuction whether all its trades are to count at that price, and not at the resting orders' own
     */
    void take(Side side, long shares, Price price, boolean inAuction) {
        Price reach = Comparators.max(price, LOWEST_PRICE);
        Optional<Price> limit = side == Side.BUY ? TICKS.roundUp(reach) : TICKS.roundDown(reach);
        auction = inAuction ? reach : null;
        send(TAKER_ID, side, shares, limit.orElseThrow(), TAKING);
        auction = null;
        if (inAuction) {
            submit(LastSale.of(symbol, reach));
        }
    }

    /** Reports an execution of an order that is first in the vendor's queue, but behind an own order in the engine's. */
    void tradeOutOfTurn(RecordedOrder order, long shares) {
        Party resting = new Party(order.engineId, order.name());
        boolean buy = order.level.side == Side.BUY;
        announce(order.level.price, shares, order.level.side.opposite(), buy ? resting : TAKER, buy ? TAKER : resting);
    }

    /** Most events only confirm what the replay did to a recorded order, and nobody needs them. */
    private void collect(Event event) {
        if (!(event instanceof OrderEvent about)
                || isOwn(about.orderId())
                || event instanceof OrderRejected
                || (event instanceof OrderCancelled && recorded(about.orderId()) != null)) {
            events.add(event);
        }
    }

    private void send(long engineId, Side side, long shares, Price limit, Instructions instructions) {
        submit(NewOrder.limit(engineId, symbol, side, shares, limit)
                .with(instructions)
                .withPort(PORT));
    }

    private void traded(Trade trade) {
        Party buyer = settle(trade.buyOrderId(), trade.sellOrderId(), trade.quantity());
        Party seller = settle(trade.sellOrderId(), trade.buyOrderId(), trade.quantity());
        if (buyer.isOwn() || seller.isOwn()) {
            listener.ownTrade(trade, auction);
        }
        announce(
                auction == null ? trade.price() : auction,
                trade.quantity(),
                auction == null ? trade.takerSide().orElse(null) : null,
                buyer,
                seller);
    }

    private void announce(Price price, long shares, @Nullable Side taker, Party buyer, Party seller) {
        tally.add(Count.TRADES);
        tally.add(Count.SHARES, shares);
        listener.traded(price, shares, taker, buyer, seller);
    }

    private Party settle(long engineId, long contraId, long shares) {
        RecordedOrder order = recorded(engineId);
        if (order == null) {
            return new Party(engineId, "");
        }
        order.taken += isOwn(contraId) ? shares : 0;
        showFewer(order, shares);
        return new Party(engineId, order.name());
    }

    private void showFewer(RecordedOrder order, long shares) {
        order.shown -= shares;
        listener.shown(order.level.side, order.level.price, -shares);
        if (order.shown == 0) {
            slots[slot(order.engineId)] = null;
            freeSlots[freeCount++] = slot(order.engineId);
        }
    }

    private int takeSlot(RecordedOrder order) {
        if (freeCount == 0 && usedSlots == slots.length) {
            slots = Arrays.copyOf(slots, 2 * usedSlots);
            freeSlots = new int[slots.length];
        }
        int slot = freeCount == 0 ? usedSlots++ : freeSlots[--freeCount];
        slots[slot] = order;
        return slot;
    }

    private static int slot(long engineId) {
        return (int) (engineId - TAKER_ID - 1);
    }
}
