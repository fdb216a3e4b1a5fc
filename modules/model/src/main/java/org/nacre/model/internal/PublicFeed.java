package org.nacre.model.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.feed.internal.ImmutableAdded;
import org.nacre.model.feed.internal.ImmutableChanged;
import org.nacre.model.feed.internal.ImmutableExecuted;
import org.nacre.model.feed.internal.ImmutableHiddenTrade;
import org.nacre.model.feed.internal.ImmutableRemoved;
import org.nacre.model.feed.internal.ImmutableTradingStatus;

/**
 * Publishes the difference between what an order shows and what the market was last told. A change of working price or
 * of reserve is no such difference, so it cannot leak. With no listener it keeps nothing and does nothing.
 */
public final class PublicFeed {
    private final IdentityHashMap<OpenOrder, Shown> published = new IdentityHashMap<>();
    private final Outbox outbox;
    private final boolean on;
    private long sequence;
    private long lastFeedId;

    PublicFeed(Outbox outbox) {
        this.outbox = outbox;
        this.on = outbox.hasFeedListener();
    }

    /** The order was placed, moved, refilled, reduced or taken off the book. */
    public void update(OpenOrder order) {
        if (on) {
            publish(order, new Shown(0, order.display(), order.shown()));
        }
    }

    /** Shares of a resting order traded, from what it shows or not. */
    public void trade(OpenOrder resting, boolean displayed, int quantity, Price price) {
        if (!on) {
            return;
        }
        if (!displayed) {
            outbox.add(ImmutableHiddenTrade.of(++sequence, resting.listing.symbol, quantity, price));
            return;
        }
        Shown before = requireNonNull(published.remove(resting));
        outbox.add(ImmutableExecuted.of(++sequence, resting.listing.symbol, before.feedId(), quantity, price));
        if (quantity < before.size()) {
            published.put(resting, new Shown(before.feedId(), before.display(), before.size() - quantity));
        }
    }

    public void status(Listing listing, Phase phase) {
        if (on) {
            outbox.add(ImmutableTradingStatus.of(++sequence, listing.symbol, phase));
        }
    }

    private void publish(OpenOrder order, Shown now) {
        String symbol = order.listing.symbol;
        Shown before = published.remove(order);
        // Shares can only be added under a new id, or the market would know them for a reserve.
        if (before != null && (now.size() == 0 || now.size() > before.size())) {
            outbox.add(ImmutableRemoved.of(++sequence, symbol, before.feedId()));
            before = null;
        }
        if (now.size() == 0) {
            return;
        }
        Shown after = new Shown(before == null ? ++lastFeedId : before.feedId(), now.display(), now.size());
        Price price = Keys.price(after.display());
        if (before == null) {
            outbox.add(ImmutableAdded.of(
                    ++sequence, symbol, after.feedId(), order.side, price, after.size(), order.retailIdentified));
        } else if (!after.equals(before)) {
            outbox.add(ImmutableChanged.of(++sequence, symbol, after.feedId(), price, after.size()));
        }
        published.put(order, after);
    }

    public void write(StateWriter out) {
        out.flag(on);
        out.number(sequence);
        out.number(lastFeedId);
        List<Map.Entry<OpenOrder, Shown>> entries = new ArrayList<>(published.entrySet());
        entries.sort(Comparator.comparingLong(entry -> entry.getValue().feedId()));
        out.list(entries, entry -> {
            out.number(entry.getKey().id());
            out.number(entry.getValue().feedId());
        });
    }

    /** Returns whether the feed goes on where the saved one stopped. If not, it must be told the book afresh. */
    public boolean read(StateReader in, Ledger ledger) {
        boolean resumed = in.flag() && on;
        long savedSequence = in.number();
        long savedFeedId = in.number();
        in.list(() -> {
            OpenOrder order = requireNonNull(ledger.find(in.number()), "a published order is not open");
            long feedId = in.number();
            if (resumed) {
                published.put(order, new Shown(feedId, order.display(), order.shown()));
            }
        });
        sequence = resumed ? savedSequence : 0;
        lastFeedId = resumed ? savedFeedId : 0;
        return resumed;
    }

    private record Shown(long feedId, long display, int size) {}
}
