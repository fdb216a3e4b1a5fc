package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.feed.Added;
import org.nacre.model.feed.internal.ImmutableAdded;
import org.nacre.model.feed.internal.ImmutableChanged;
import org.nacre.model.feed.internal.ImmutableExecuted;
import org.nacre.model.feed.internal.ImmutableHiddenTrade;
import org.nacre.model.feed.internal.ImmutableRemoved;
import org.nacre.model.feed.internal.ImmutableTradingStatus;
import org.nacre.pricing.internal.Keys;

/**
 * Publishes the difference between what an order shows and what the market was last told. A change of working price or
 * of reserve is no such difference, so it cannot leak. With no listener it keeps nothing and does nothing.
 */
public final class PublicFeed {
    /** Where the feed stands: its two counts, and the order id behind each feed id. */
    public record Position(long sequence, long lastFeedId, SortedMap<Long, Long> orderIds) {}

    private final IdentityHashMap<BookOrder, Shown> published = new IdentityHashMap<>();
    private final Outbox outbox;
    private final boolean on;
    private long sequence;
    private long lastFeedId;

    PublicFeed(Outbox outbox, boolean on) {
        this.outbox = outbox;
        this.on = on;
    }

    public boolean isOn() {
        return on;
    }

    public long sequence() {
        return sequence;
    }

    public void status(String symbol, Phase phase) {
        if (on) {
            outbox.add(ImmutableTradingStatus.of(++sequence, symbol, phase));
        }
    }

    public void hiddenTrade(String symbol, long tradeId, int quantity, Price price) {
        if (on) {
            outbox.add(ImmutableHiddenTrade.of(++sequence, symbol, tradeId, quantity, price));
        }
    }

    /** Tells a feed that has just begun of every order that a book displays. */
    public void begin(Book book) {
        book.displayedOrders().forEach(this::update);
    }

    /** What the feed has told of the orders that a book displays now. */
    public Stream<Added> displayed(Book book) {
        return book.displayedOrders().map(order -> added(sequence, order, requireNonNull(published.get(order))));
    }

    public Position position() {
        SortedMap<Long, Long> orderIds = new TreeMap<>();
        published.forEach((order, shown) -> orderIds.put(shown.feedId(), order.id()));
        return new Position(sequence, lastFeedId, orderIds);
    }

    public void continueFrom(Position saved, RestingOrders orders) {
        sequence = saved.sequence();
        lastFeedId = saved.lastFeedId();
        saved.orderIds().forEach((feedId, orderId) -> {
            BookOrder order = requireNonNull(orders.find(orderId), "a published order is not resting");
            published.put(order, new Shown(feedId, order.display(), order.shown()));
        });
    }

    /** The order was placed, moved, refilled, reduced or taken off the book. */
    void update(BookOrder order) {
        if (on) {
            publish(order, order.shown());
        }
    }

    /** Shares of this piece are about to trade. */
    void trade(Piece piece, long tradeId, int quantity, Price price) {
        if (!on) {
            return;
        }
        BookOrder order = piece.order();
        if (!piece.isDisplayed()) {
            hiddenTrade(order.symbol(), tradeId, quantity, price);
            return;
        }
        Shown before = requireNonNull(published.remove(order));
        outbox.add(ImmutableExecuted.of(++sequence, order.symbol(), before.feedId(), tradeId, quantity, price));
        if (quantity < before.size()) {
            published.put(order, new Shown(before.feedId(), before.display(), before.size() - quantity));
        }
    }

    private void publish(BookOrder order, int size) {
        Shown before = published.remove(order);
        // Shares can only be added under a new id, or the market would know them for a reserve.
        if (before != null && (size == 0 || size > before.size())) {
            outbox.add(ImmutableRemoved.of(++sequence, order.symbol(), before.feedId()));
            before = null;
        }
        if (size == 0) {
            return;
        }
        Shown now = new Shown(before == null ? ++lastFeedId : before.feedId(), order.display(), size);
        if (before == null) {
            outbox.add(added(++sequence, order, now));
        } else if (!now.equals(before)) {
            outbox.add(ImmutableChanged.of(++sequence, order.symbol(), now.feedId(), Keys.price(now.display()), size));
        }
        published.put(order, now);
    }

    private static Added added(long sequence, BookOrder order, Shown shown) {
        return ImmutableAdded.of(
                sequence,
                order.symbol(),
                shown.feedId(),
                order.side(),
                Keys.price(shown.display()),
                shown.size(),
                order.isRetailIdentified());
    }

    private record Shown(long feedId, long display, int size) {}
}
