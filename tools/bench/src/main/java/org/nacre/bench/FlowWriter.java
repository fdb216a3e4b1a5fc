package org.nacre.bench;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.event.Trade;

/**
 * Writes a {@link Flow} while it keeps a book of its own, so that it knows what is left of each order. The peers'
 * fills check that book later.
 */
final class FlowWriter {
    /** An order that rests. */
    static final class Resting {
        final long id;
        final boolean buy;
        int cents;
        int size;
        int filled;
        private int index;

        private Resting(long id, boolean buy, int cents, int size) {
            this.id = id;
            this.buy = buy;
            this.cents = cents;
            this.size = size;
        }
    }

    private final Flow flow;
    private final List<Resting> resting = new ArrayList<>();
    private final Map<Long, Resting> byId = new HashMap<>();
    private final List<Trade> trades = new ArrayList<>();
    private final Engine engine;
    private int restingBuys;

    FlowWriter(String name, Rulebook rulebook) {
        flow = new Flow(name, rulebook);
        engine = NacreContestant.builder()
                .rulebook(rulebook)
                .onEvent(NacreContestant.trades(trades::add))
                .build();
    }

    int restingCount() {
        return resting.size();
    }

    int restingCount(boolean buy) {
        return buy ? restingBuys : resting.size() - restingBuys;
    }

    Resting resting(int index) {
        return resting.get(index);
    }

    @Nullable
    Resting find(long id) {
        return byId.get(id);
    }

    /** The best price of a side in cents, if it has one. */
    OptionalInt best(boolean buy) {
        return engine.market(NacreContestant.SYMBOL).depth(buy ? Side.BUY : Side.SELL, 1).stream()
                .mapToInt(level -> (int) (level.price().micros() / NacreContestant.CENT))
                .findFirst();
    }

    void add(long id, boolean buy, int cents, int size) {
        Resting order = new Resting(id, buy, cents, size);
        order.index = resting.size();
        resting.add(order);
        byId.put(id, order);
        restingBuys += buy ? 1 : 0;
        write(Flow.ADD, order, 0);
    }

    void ioc(long id, boolean buy, int cents, int size) {
        write(Flow.IOC, new Resting(id, buy, cents, size), 0);
    }

    void move(Resting order, int cents) {
        order.cents = cents;
        write(Flow.MOVE, order, 0);
    }

    void reduce(Resting order, int shares) {
        int reduction = min(shares, order.size);
        take(order, reduction);
        write(order.size == 0 ? Flow.CANCEL : Flow.REDUCE, order, reduction);
    }

    void cancel(Resting order) {
        reduce(order, order.size);
    }

    /** Cancels an order, which may have gone. */
    void cancel(long id) {
        Resting order = byId.get(id);
        if (order == null) {
            write(Flow.CANCEL, new Resting(id, false, 0, 0), 0);
        } else {
            cancel(order);
        }
    }

    /** Gives an order, which may have gone, a new price and so many open shares. */
    void replace(long id, boolean buy, int cents, int size) {
        Resting order = byId.getOrDefault(id, new Resting(id, buy, cents, size));
        order.cents = cents;
        order.size = size;
        write(Flow.REPLACE, order, 0);
    }

    Flow finish(int warmUp) {
        flow.warmUp = warmUp;
        return flow;
    }

    private void write(byte kind, Resting order, int reduction) {
        flow.append(kind, order, reduction);
        engine.submit(NacreContestant.command(flow, flow.length - 1));
        // Not in the listener, where the compiler would build this work into the code that is timed later.
        trades.forEach(this::follow);
        trades.clear();
        if (kind == Flow.ADD && order.size > 0 && engine.order(order.id).isEmpty()) {
            throw new IllegalArgumentException("the flow cannot be raced: order " + order.id
                    + " fails a check of Nacre's that the peers do not make");
        }
    }

    private void follow(Trade trade) {
        flow.fills++;
        fill(byId.get(trade.buyOrderId()), (int) trade.quantity());
        fill(byId.get(trade.sellOrderId()), (int) trade.quantity());
    }

    private void fill(@Nullable Resting order, int shares) {
        if (order != null) {
            order.filled += shares;
            take(order, shares);
        }
    }

    private void take(Resting order, int shares) {
        order.size -= shares;
        if (order.size == 0) {
            byId.remove(order.id);
            restingBuys -= order.buy ? 1 : 0;
            Resting last = resting.remove(resting.size() - 1);
            if (last != order) {
                last.index = order.index;
                resting.set(last.index, last);
            }
        }
    }
}
