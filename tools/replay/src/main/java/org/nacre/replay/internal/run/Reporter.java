package org.nacre.replay.internal.run;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.Trade;
import org.nacre.model.view.OrderView;
import org.nacre.replay.RecordedTrade;
import org.nacre.replay.Strategy;
import org.nacre.replay.internal.book.BookListener;
import org.nacre.replay.internal.book.Clock;
import org.nacre.replay.internal.book.ReplayEngine;

/** Passes on what happens in the book: to the observers at once, and to the strategy as news. */
final class Reporter implements BookListener, OwnOrders.Places {
    /** Orders that the engine has sent to the away market, and that wait for its answer. */
    final Deque<OrderRouted> routed = new ArrayDeque<>();

    final OrderCounts counts = new OrderCounts();

    /** How often the recorded shares have changed. */
    long changes;

    private final Clock clock;
    private final OwnOrders own;
    private final Fills fills;
    private final News news;
    private final Strategy strategy;
    private final StrategyView view;
    private final List<Observer> observers;
    private final Set<Long> touched = new LinkedHashSet<>();

    private record Reported(Clock clock, long nanos, Price price, long quantity, Optional<Side> takerSide)
            implements RecordedTrade {
        @Override
        public LocalDateTime time() {
            return clock.dateTime(nanos);
        }

        @Override
        public String toString() {
            return time() + " " + quantity + " @ " + price
                    + takerSide
                            .map(side -> ", taken by a " + OwnFill.word(side))
                            .orElse("");
        }
    }

    Reporter(
            Clock clock,
            OwnOrders own,
            Fills fills,
            News news,
            Strategy strategy,
            StrategyView view,
            List<Observer> observers) {
        this.clock = clock;
        this.own = own;
        this.fills = fills;
        this.news = news;
        this.strategy = strategy;
        this.view = view;
        this.observers = observers;
    }

    boolean hasOrdersToReport() {
        return !touched.isEmpty();
    }

    /** Adds to the news how each own order stands that has had an event or a fill since the last time. */
    void reportOrders(ReplayEngine engine) {
        if (!touched.isEmpty()) {
            for (long id : touched) {
                Optional<OrderView> order = engine.order(id);
                news.update(() -> view.learnOrder(id, order));
            }
            touched.clear();
        }
    }

    void note(long id, String text) {
        observers.forEach(observer -> observer.note(id, text));
    }

    @Override
    public void shown(Side side, Price price, long shares) {
        changes++;
        own.queueChanged(side, price);
        if (news.isDelayed()) {
            news.update(() -> view.learnShown(side, price, shares));
        }
    }

    @Override
    public void traded(Price price, long shares, @Nullable Side taker, Party buyer, Party seller) {
        for (Observer observer : observers) {
            observer.trade(price, shares, taker, buyer, seller);
        }
    }

    @Override
    public void ownTrade(Trade trade, @Nullable Price auction) {
        if (ReplayEngine.isOwn(trade.buyOrderId())) {
            report(fills.enter(trade, Side.BUY, auction));
        }
        if (ReplayEngine.isOwn(trade.sellOrderId())) {
            report(fills.enter(trade, Side.SELL, auction));
        }
    }

    @Override
    public void ownEvent(OrderEvent event) {
        if (event instanceof OrderFilledAway away) {
            report(fills.enter(away));
            return;
        } else if (event instanceof OrderRouted route) {
            routed.add(route);
        }
        own.onEvent(event);
        counts.add(event);
        touched.add(event.orderId());
        observers.forEach(observer -> observer.event(event));
        news.call(() -> strategy.onOrder(view, event));
    }

    @Override
    public void reported(Price price, long shares, @Nullable Side taker) {
        RecordedTrade trade = new Reported(clock, clock.now(), price, shares, Optional.ofNullable(taker));
        news.call(() -> strategy.onTrade(view, trade));
    }

    @Override
    public boolean ownReaches(Side side, Price price) {
        return own.reaches(side, price);
    }

    @Override
    public long ownPlacedAt(long id) {
        return own.get(id).placedAt;
    }

    @Override
    public void place(long id, Price price, long ahead, long open) {
        observers.forEach(observer -> observer.place(id, price, ahead, open));
        news.update(() -> view.learnPlace(id, ahead));
    }

    private void report(OwnFill fill) {
        touched.add(fill.orderId());
        observers.forEach(observer -> observer.fill(fill));
        news.update(() -> view.learnFill(fill));
        news.call(() -> strategy.onFill(view, fill));
    }
}
