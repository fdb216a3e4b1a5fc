package org.nacre.replay.internal.book;

import static java.lang.Math.min;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.PriceLevel;
import org.nacre.replay.flow.Message;
import org.nacre.replay.flow.Message.Kind;
import org.nacre.replay.flow.Row;
import org.nacre.replay.internal.book.RecordedOrders.Crossing;

/**
 * A clear of the book, with the adds that follow it. A vendor restates a book in this way, and the orders in it never
 * left the venue. So the adds are only collected, and at their end the engine gets what differs from the book that it
 * has. The user's orders keep their places, and see no moment with an empty book.
 */
final class Snapshot {
    private final RecordedOrders orders;
    private final ReplayEngine engine;
    private final long clearedAt;
    private final Map<Long, Listed> listed = new LinkedHashMap<>();
    private final BothSides<Depth> shown = new BothSides<>(Depth::new);
    private @Nullable BothSides<Depth> own;

    /** An order of the snapshot, and the shares of it that the user's orders have not taken. */
    private record Listed(Message order, long entered, long shown) {}

    private record Level(Side side, Price price) {}

    /** Shares of a seed, which the snapshot's orders at that price turn out to be. */
    private static final class Unnamed {
        long size;
        long taken;
        long since = Long.MAX_VALUE;
    }

    Snapshot(RecordedOrders orders, ReplayEngine engine, long clearedAt) {
        this.orders = orders;
        this.engine = engine;
        this.clearedAt = clearedAt;
    }

    int size() {
        return listed.size();
    }

    /** Returns whether a row is a part of it: an add that is marked so, or that comes at the instant of the clear. */
    boolean includes(@Nullable Row row) {
        return row != null
                && (row.isSnapshot() || row.time() == clearedAt)
                && row.messages().stream().allMatch(message -> message.kind() == Kind.ADD);
    }

    /** Collects an add, and returns whether its id was listed before. */
    boolean list(Message order, long entered) {
        Listed earlier = listed.remove(order.id());
        if (earlier != null) {
            shown.of(earlier.order().side()).add(earlier.order().price(), -earlier.shown());
        }
        if (order.size() > 0) {
            long shares = order.size() - min(order.size(), takenOf(order));
            listed.put(order.id(), new Listed(order, entered, shares));
            shown.of(order.side()).add(order.price(), shares);
        }
        return earlier != null;
    }

    /** Returns the book as the rows so far have restated it, with the user's displayed shares. */
    List<PriceLevel> depth(Side side, int most) {
        if (own == null) {
            own = new BothSides<>(this::ownDepth);
        }
        return shown.of(side).with(own.of(side).best(most), most);
    }

    /** Makes the replay's book the snapshot's. */
    void apply() {
        Map<Long, Long> taken = new HashMap<>();
        Map<Level, Unnamed> seeds = new HashMap<>();
        for (Side side : Side.values()) {
            for (RecordedLevel level : orders.side(side).downTo(Long.MIN_VALUE)) {
                level.orders().forEach(order -> removeIfGone(order, taken, seeds));
            }
        }
        // While a level's orders are listed in the order that they have, they can stay where they are.
        Map<Level, RecordedOrder> lastKept = new HashMap<>();
        Set<Level> reordered = new HashSet<>();
        for (Listed each : listed.values()) {
            Message message = each.order();
            Level level = new Level(message.side(), message.price());
            RecordedOrder known = orders.named(message.id());
            if (known == null) {
                reordered.add(level);
                addNew(each, taken.getOrDefault(message.id(), 0L), seeds.get(level));
            } else if (!reordered.contains(level) && known.older == lastKept.get(level)) {
                lastKept.put(level, known);
                orders.reduce(known, known.size - message.size());
            } else {
                reordered.add(level);
                long before = known.taken;
                orders.remove(known);
                orders.add(message, known.since, before, Crossing.NEVER_TRADES);
            }
        }
    }

    private void removeIfGone(RecordedOrder order, Map<Long, Long> taken, Map<Level, Unnamed> seeds) {
        Listed again = order.named ? listed.get(order.id) : null;
        if (again != null && again.order().keepsPlaceOf(order.level.side, order.level.price, order.size)) {
            return;
        } else if (again != null) {
            taken.put(order.id, takenOf(again.order()));
        } else if (!order.named) {
            Unnamed seed = seeds.computeIfAbsent(new Level(order.level.side, order.level.price), key -> new Unnamed());
            seed.size += order.size;
            seed.taken += order.taken;
            seed.since = min(seed.since, order.since);
        }
        orders.remove(order);
    }

    private void addNew(Listed each, long taken, @Nullable Unnamed seed) {
        if (seed == null || seed.size <= 0) {
            orders.add(each.order(), each.entered(), taken, Crossing.WAITS);
            return;
        }
        long fromSeed = min(seed.taken, each.order().size());
        seed.size -= each.order().size();
        seed.taken -= fromSeed;
        orders.add(each.order(), min(seed.since, each.entered()), taken + fromSeed, Crossing.NEVER_TRADES);
    }

    private long takenOf(Message message) {
        RecordedOrder known = orders.named(message.id());
        return known != null && known.level.side == message.side() ? known.taken : 0;
    }

    private Depth ownDepth(Side side) {
        Depth depth = new Depth(side);
        for (BookEntry entry : engine.rankedUntil(side, unused -> false)) {
            if (ReplayEngine.isOwn(entry.orderId())) {
                entry.displayPrice().ifPresent(price -> depth.add(price, entry.size()));
            }
        }
        return depth;
    }
}
