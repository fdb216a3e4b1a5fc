package org.nacre.replay;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.Trade;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;
import org.nacre.pricing.TickTable;
import org.nacre.scenario.SetUp;

/**
 * The engine, set up so that it refuses no recorded order: its clock stays in regular hours, and recorded orders come
 * through a port of their own with the widest collar and price protection. Own orders get the rulebook's checks.
 */
final class Venue {
    /** The engine's ids below this are left to own orders. */
    private static final long TAKER_ID = 1L << 40;

    private static final String PORT = "recorded flow";
    private static final TickTable TICKS = TickTable.of(Ticks.EQUITY);
    private static final Price LOWEST_PRICE = Price.parse("0.0001");
    private static final Instructions RESTING =
            Instructions.collar(Price.MAX).and(Instructions.protection(PriceProtection.of(Price.MAX, Percent.ZERO)));
    private static final Instructions TAKING = RESTING.and(Instructions.ioc());

    private final Engine engine;
    private final String symbol;
    private final MarketView market;
    private final Consumer<Event> listener;
    private final List<Event> events = new ArrayList<>();
    private final Map<Long, RecordedOrder> resting = new HashMap<>();
    private long lastId = TAKER_ID;

    Venue(SetUp setUp, Instrument instrument, Consumer<Event> listener) {
        Rulebook rulebook = setUp.rulebook().withHours(TradingHours.standard());
        // Before that amendment a limit order had no collar of its own, so the exchange's must be the wide one.
        Rulebook rules = rulebook.has(Amendment.SR_PEARL_2024_17) ? rulebook : rulebook.withCollar(Price.MAX);
        this.engine = Engine.builder()
                .rulebook(rules)
                .addInstrument(instrument)
                .addPort(Port.of(PORT))
                .onEvent(events::add)
                .build();
        setUp.ports().forEach(port -> engine.submit(SetPort.of(port)));
        setUp.limits().forEach(limits -> engine.submit(SetMemberLimits.of(limits)));
        this.symbol = instrument.symbol();
        this.market = engine.market(symbol);
        this.listener = listener;
    }

    static boolean isOwn(long engineId) {
        return engineId < TAKER_ID;
    }

    static boolean isValid(Price price) {
        return TICKS.isValid(price);
    }

    long nextId() {
        return ++lastId;
    }

    Optional<OrderView> order(long engineId) {
        return engine.order(engineId);
    }

    /** Returns the recorded order that has this id in the engine, which a taker has not. */
    Optional<RecordedOrder> recorded(long engineId) {
        return Optional.ofNullable(resting.get(engineId));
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

    void enter(RecordedOrder order) {
        order.open = order.size;
        resting.put(order.engineId, order);
        send(order.engineId, order.side, order.size, order.price, RESTING);
    }

    /** Leaves at most so many shares of a recorded order open, in the place that it has. */
    void shrink(RecordedOrder order, long open) {
        if (open >= order.open) {
            return;
        }
        order.open = open;
        if (open == 0) {
            resting.remove(order.engineId);
            submit(Cancel.of(order.engineId));
        } else {
            submit(Replace.of(order.engineId).withQuantity(order.filled + open));
        }
    }

    /** Sends the taker of a recorded execution, with the nearest valid limit that reaches its price. */
    void take(Side side, long shares, Price price) {
        Price reach = Comparators.max(price, LOWEST_PRICE);
        Optional<Price> limit = side == Side.BUY ? TICKS.roundUp(reach) : TICKS.roundDown(reach);
        send(TAKER_ID, side, shares, limit.orElseThrow(), TAKING);
    }

    void submit(Command command) {
        engine.submit(command);
        for (Event event : events) {
            listener.accept(event);
            if (event instanceof Trade trade) {
                fill(trade.buyOrderId(), trade.quantity());
                fill(trade.sellOrderId(), trade.quantity());
            } else if (event instanceof OrderRejected rejected) {
                checkState(isOwn(rejected.orderId()), "the engine refused a recorded order: %s", rejected);
            }
        }
        events.clear();
    }

    private void send(long engineId, Side side, long shares, Price limit, Instructions instructions) {
        submit(NewOrder.limit(engineId, symbol, side, shares, limit)
                .with(instructions)
                .withPort(PORT));
    }

    private void fill(long engineId, long shares) {
        RecordedOrder order = resting.get(engineId);
        if (order != null) {
            order.open -= shares;
            order.filled += shares;
            if (order.open == 0) {
                resting.remove(engineId);
            }
        }
    }
}
