package org.nacre.model.internal;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;
import org.nacre.model.event.internal.ImmutableOrderCancelled;
import org.nacre.model.event.internal.ImmutableTrade;

/** What all symbols share: the open orders by id, the timestamps, and the way out for events. */
public final class Ledger {
    private static final ImmutableList<Optional<Side>> TAKERS =
            ImmutableList.of(Optional.of(Side.BUY), Optional.of(Side.SELL));

    private final LongTable<OpenOrder> orders = new LongTable<>();
    private final Spares[] spares = {new Spares(), new Spares()};
    private final Outbox outbox;
    private final PublicFeed feed;
    private long lastTimestamp;

    public Ledger(Outbox outbox) {
        this.outbox = outbox;
        this.feed = new PublicFeed(outbox);
    }

    public PublicFeed feed() {
        return feed;
    }

    public void emit(Event event) {
        outbox.append(event);
    }

    /** Gives the order a place in time behind all others. */
    public void stamp(OpenOrder order) {
        order.timestamp = ++lastTimestamp;
    }

    public long lastTimestamp() {
        return lastTimestamp;
    }

    public @Nullable OpenOrder find(long id) {
        return orders.get(id);
    }

    /** The open orders that pass the test, oldest first. It looks at every open order. */
    public List<OpenOrder> findAll(Predicate<OpenOrder> test) {
        List<OpenOrder> found = new ArrayList<>();
        orders.forEach(order -> {
            if (test.test(order)) {
                found.add(order);
            }
        });
        found.sort(OpenOrder.OLDEST_FIRST);
        return found;
    }

    public Spares spares(Side side) {
        return spares[Keys.index(side)];
    }

    public void open(OpenOrder order) {
        orders.add(order);
    }

    /** Ends an order that its holder has let go of. */
    public void cancel(OpenOrder order, Explanation why) {
        emit(ImmutableOrderCancelled.of(order.id(), order.listing.symbol, order.remaining, why));
        order.remaining = 0;
        finish(order);
    }

    /** Books shares that traded, here or away. */
    public void fill(OpenOrder order, int quantity) {
        order.filled += quantity;
        order.remaining -= quantity;
        if (order.remaining == 0) {
            finish(order);
        }
    }

    /** Books a trade on this exchange. Outside the opening match the first order is the taker. */
    public void trade(
            OpenOrder first, OpenOrder second, int quantity, Price price, Trade.Origin origin, Explanation why) {
        OpenOrder buy = first.side == Side.BUY ? first : second;
        OpenOrder sell = first.side == Side.BUY ? second : first;
        Optional<Side> taker = origin == Trade.Origin.OPENING ? Optional.empty() : TAKERS.get(Keys.index(first.side));
        emit(ImmutableTrade.of(buy.listing.symbol, buy.id(), sell.id(), quantity, price, taker, origin, why));
        fill(buy, quantity);
        fill(sell, quantity);
        buy.listing.traded(buy, sell, quantity, price.micros());
    }

    private void finish(OpenOrder order) {
        orders.remove(order);
        spares(order.side).keep(order);
    }

    public void write(StateWriter out) {
        out.number(lastTimestamp);
    }

    public void read(StateReader in) {
        lastTimestamp = in.number();
    }
}
