package org.nacre.replay.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.TreeMultiset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.view.BookEntry;
import org.nacre.replay.flow.Shares;
import org.nacre.replay.internal.book.BothSides;
import org.nacre.replay.internal.book.Clock;
import org.nacre.replay.internal.book.RecordedBook;
import org.nacre.replay.internal.run.OwnOrder.Level;

/** Follows the user's open orders through the engine's events, and measures their places whenever their queues change. */
final class OwnOrders {
    private final Clock clock;
    private final Map<Long, OwnOrder> open = new HashMap<>();
    private final BothSides<TreeMultiset<Long>> reaches = new BothSides<>(side -> TreeMultiset.create());
    private final Set<Level> watched = new HashSet<>();
    private final Set<Level> changed = new LinkedHashSet<>();

    /** Hears of an order's new place. */
    interface Places {
        void place(long id, Price price, long ahead, long open);
    }

    OwnOrders(Clock clock) {
        this.clock = clock;
    }

    /** Returns the rank of an order's limit. */
    static long reach(Side side, Optional<Price> limit) {
        return limit.isPresent() ? Shares.rank(side, limit.get()) : Long.MAX_VALUE;
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    OwnOrder get(long id) {
        return requireNonNull(open.get(id));
    }

    boolean reaches(Side side, Price price) {
        return !open.isEmpty()
                && !reaches.of(side).isEmpty()
                && reaches.of(side).elementSet().last() >= Shares.rank(side, price);
    }

    void queueChanged(Side side, Price price) {
        if (!watched.isEmpty() && watched.contains(new Level(side, price))) {
            changed.add(new Level(side, price));
        }
    }

    void onEvent(OrderEvent event) {
        long id = event.orderId();
        if (event instanceof OrderAccepted accepted) {
            Side side = accepted.order().side();
            OwnOrder order = new OwnOrder(
                    side,
                    reach(side, accepted.order().price()),
                    accepted.order().quantity());
            open.put(id, order);
            reaches.of(side).add(order.reach);
        } else if (event instanceof OrderPriced priced) {
            place(get(id), priced);
        } else if (event instanceof OrderReplaced replaced) {
            OwnOrder order = get(id);
            reaches.of(order.side).remove(order.reach);
            order.reach = reach(order.side, replaced.price());
            reaches.of(order.side).add(order.reach);
            resize(id, replaced.open());
        } else if (event instanceof OrderDecremented decremented) {
            resize(id, decremented.open());
        } else if (event instanceof OrderCancelled) {
            resize(id, 0);
        }
    }

    /** Notes the shares that an order has left. With none it is forgotten. */
    void resize(long id, long shares) {
        OwnOrder order = open.get(id);
        if (order == null) {
            return;
        }
        order.open = shares;
        leaveOrChange(order);
        if (shares == 0) {
            open.remove(id);
            reaches.of(order.side).remove(order.reach);
        }
    }

    /** Measures each queue that has changed, and tells of each own order that has a new place or size in it. */
    void measure(RecordedBook book, Places places) {
        if (changed.isEmpty()) {
            return;
        }
        for (Level level : changed) {
            Set<Long> seen = new HashSet<>();
            long ahead = 0;
            for (BookEntry entry : book.queue(level.side(), level.price())) {
                if (entry.workingPrice().equals(level.price())) {
                    OwnOrder order = open.get(entry.orderId());
                    if (order != null && seen.add(entry.orderId())) {
                        long before = entry.kind() == BookEntry.Kind.DISPLAYED ? order.placedAt : Long.MAX_VALUE;
                        long all = ahead + book.sharesOutOfView(level.side(), level.price(), before);
                        report(entry.orderId(), order, level, all, places);
                    }
                    ahead += entry.size();
                }
            }
            if (seen.isEmpty()) {
                watched.remove(level);
            }
        }
        changed.clear();
    }

    private static void report(long id, OwnOrder order, Level level, long ahead, Places places) {
        if (ahead != order.reportedAhead || order.open != order.reportedOpen) {
            order.reportedAhead = ahead;
            order.reportedOpen = order.open;
            places.place(id, level.price(), ahead, order.open);
        }
    }

    private void place(OwnOrder order, OrderPriced priced) {
        leaveOrChange(order);
        order.level =
                priced.workingPrice().map(price -> new Level(order.side, price)).orElse(null);
        order.placedAt = clock.now();
        order.placement = priced.explanation();
        order.reportedAhead = -1;
        if (order.level != null) {
            watched.add(order.level);
            changed.add(order.level);
        }
    }

    private void leaveOrChange(OwnOrder order) {
        if (order.level != null) {
            queueChanged(order.side, order.level.price());
        }
    }
}
