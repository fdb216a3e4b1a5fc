package org.nacre.replay.internal.run;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Command;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;
import org.nacre.model.view.Quote;
import org.nacre.replay.Fill;
import org.nacre.replay.Market;
import org.nacre.replay.flow.Shares;
import org.nacre.replay.internal.book.BothSides;
import org.nacre.replay.internal.book.Clock;
import org.nacre.replay.internal.book.Depth;
import org.nacre.replay.internal.book.RecordedBook;
import org.nacre.replay.internal.book.ReplayEngine;

/**
 * The strategy's side of the connection. It is changed only by news that has arrived, and so cannot show the future.
 * With no data latency it keeps no copy of the book, since the exchange's own is what the strategy may know.
 */
final class StrategyView implements Market {
    private final String symbol;
    private final Clock clock;
    private final InFlight<Command> commands;
    private final Timers timers;
    private final BothSides<Depth> copy = new BothSides<>(Depth::new);
    private final Account account = new Account();
    private final Map<Long, OrderView> orders = new LinkedHashMap<>();
    private final Map<Long, Long> places = new HashMap<>();
    private @Nullable RecordedBook live;
    private BestPrices away = BestPrices.NONE;
    private boolean halted;

    StrategyView(String symbol, Clock clock, InFlight<Command> commands, Timers timers) {
        this.symbol = symbol;
        this.clock = clock;
        this.commands = commands;
        this.timers = timers;
    }

    void readLive(RecordedBook book) {
        live = book;
    }

    void learnShown(Side side, Price price, long shares) {
        copy.of(side).add(price, shares);
    }

    void learnOrder(long id, Optional<OrderView> order) {
        OrderView before = order.isPresent() ? orders.put(id, order.get()) : orders.remove(id);
        if (before != null) {
            showOwn(before, -before.shown());
        }
        order.ifPresent(now -> showOwn(now, now.shown()));
        if (order.flatMap(OrderView::workingPrice).isEmpty()) {
            places.remove(id);
        }
    }

    void learnPlace(long id, long ahead) {
        places.put(id, ahead);
    }

    void learnFill(Fill fill) {
        account.add(fill);
    }

    void learnAway(BestPrices quote) {
        away = quote;
    }

    void learnHalt(boolean isHalted) {
        halted = isHalted;
    }

    @Override
    public String symbol() {
        return symbol;
    }

    @Override
    public LocalDateTime time() {
        return clock.dateTime(clock.now());
    }

    @Override
    public List<PriceLevel> depth(Side side, int most) {
        requireNonNull(side, "side");
        checkArgument(most >= 0, "the number of levels cannot be negative: %s", most);
        return List.copyOf(live == null ? copy.of(side).best(most) : live.depth(side, most));
    }

    @Override
    public Optional<Price> best(Side side) {
        List<PriceLevel> here = depth(side, 1);
        return Optional.ofNullable(
                Shares.better(side, here.isEmpty() ? null : here.get(0).price(), away.price(side)));
    }

    @Override
    public Quote awayQuote() {
        return away;
    }

    @Override
    public boolean isHalted() {
        return halted;
    }

    @Override
    public long position() {
        return account.position();
    }

    @Override
    public BigDecimal cash() {
        return account.cash();
    }

    @Override
    public List<OrderView> orders() {
        return List.copyOf(orders.values());
    }

    @Override
    public Optional<OrderView> order(long id) {
        return Optional.ofNullable(orders.get(id));
    }

    @Override
    public OptionalLong sharesAhead(long id) {
        Long ahead = places.get(id);
        return ahead == null ? OptionalLong.empty() : OptionalLong.of(ahead);
    }

    @Override
    public void submit(Command command) {
        long id = OrderEntry.idOf(command);
        checkArgument(ReplayEngine.isOwn(id), "an order's id cannot be negative: %s", id);
        if (commands.size() == RunawayException.LIMIT) {
            throw new RunawayException("at " + time() + " a million commands are on their way to the exchange");
        }
        commands.send(command);
    }

    @Override
    public void at(LocalDateTime time, Runnable task) {
        timers.set(Math.max(clock.now(), clock.time(time)), requireNonNull(task, "task"));
    }

    @Override
    public void after(Duration delay, Runnable task) {
        checkArgument(!delay.isNegative(), "a timer's delay cannot be negative: %s", delay);
        timers.set(Clock.plus(clock.now(), delay), requireNonNull(task, "task"));
    }

    private void showOwn(OrderView order, long shares) {
        if (live == null) {
            order.displayPrice().ifPresent(price -> learnShown(order.side(), price, shares));
        }
    }
}
