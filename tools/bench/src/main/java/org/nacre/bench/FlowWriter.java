package org.nacre.bench;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.Side;
import org.nacre.model.event.Trade;

/**
 * Writes a {@link Flow} while it keeps a book of its own, so that no command names an order that has gone. The peers'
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

    private final List<Flow.Step> steps = new ArrayList<>();
    private final List<Resting> resting = new ArrayList<>();
    private final Map<Long, Resting> byId = new HashMap<>();
    private final Engine engine = NacreContestant.builder()
            .onEvent(NacreContestant.trades(this::follow))
            .build();

    private int restingBuys;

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
        write(Flow.Kind.ADD, order, 0);
    }

    void ioc(long id, boolean buy, int cents, int size) {
        write(Flow.Kind.IOC, new Resting(id, buy, cents, size), 0);
    }

    void move(Resting order, int cents) {
        order.cents = cents;
        write(Flow.Kind.MOVE, order, 0);
    }

    void reduce(Resting order, int shares) {
        int reduction = min(shares, order.size);
        take(order, reduction);
        write(order.size == 0 ? Flow.Kind.CANCEL : Flow.Kind.REDUCE, order, reduction);
    }

    void cancel(Resting order) {
        reduce(order, order.size);
    }

    Flow finish(String name, int warmUp) {
        return new Flow(name, steps, warmUp);
    }

    private void write(Flow.Kind kind, Resting order, int reduction) {
        Flow.Step step = new Flow.Step(kind, order.id, order.buy, order.cents, order.size, reduction, order.filled);
        steps.add(step);
        engine.submit(NacreContestant.command(step));
        if (kind == Flow.Kind.ADD && order.size > 0 && engine.order(order.id).isEmpty()) {
            throw new IllegalArgumentException("the flow cannot be raced: order " + order.id
                    + " fails a check of Nacre's that the peers do not make");
        }
    }

    private void follow(Trade trade) {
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
