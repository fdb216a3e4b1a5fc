package org.nacre.replay;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;

/**
 * One side's recorded orders that the engine cannot hold: those off its ticks, for good, and those that lock or cross
 * its book, until they no longer do. They count in the depth and never trade.
 */
final class Aside {
    private final Comparator<Price> bestFirst;
    private final NavigableMap<Price, Long> sizes;
    private final NavigableMap<Price, Set<RecordedOrder>> waiting;

    Aside(Side side) {
        bestFirst = Level.bestFirst(side);
        sizes = new TreeMap<>(bestFirst);
        waiting = new TreeMap<>(bestFirst);
    }

    void hold(RecordedOrder order) {
        order.aside = true;
        sizes.merge(order.price, order.size, Long::sum);
    }

    void holdWhileCrossed(RecordedOrder order) {
        hold(order);
        waiting.computeIfAbsent(order.price, price -> new LinkedHashSet<>()).add(order);
    }

    /** Takes shares off an order, before its size is lowered by as many. With its last shares the order leaves. */
    void reduce(RecordedOrder order, long shares) {
        sizes.computeIfPresent(order.price, (price, size) -> size == shares ? null : size - shares);
        if (shares == order.size) {
            order.aside = false;
            waiting.computeIfPresent(order.price, (price, orders) -> {
                orders.remove(order);
                return orders.isEmpty() ? null : orders;
            });
        }
    }

    boolean hasWaiting() {
        return !waiting.isEmpty();
    }

    /** Lets go of the waiting orders that do not reach this price of the other side, in priority order. */
    List<RecordedOrder> release(Optional<Price> contra) {
        List<RecordedOrder> free = contra.map(price -> waiting.tailMap(price, false)).orElse(waiting).values().stream()
                .flatMap(Set::stream)
                .toList();
        free.forEach(order -> reduce(order, order.size));
        return free;
    }

    /** Returns the best levels of the engine's shares and these together. */
    List<Map.Entry<Price, Long>> addedTo(List<PriceLevel> engine, int most) {
        if (sizes.isEmpty()) {
            return Lists.transform(engine, level -> Map.entry(level.price(), level.size()));
        }
        NavigableMap<Price, Long> all = new TreeMap<>(bestFirst);
        sizes.entrySet().stream().limit(most).forEach(level -> all.put(level.getKey(), level.getValue()));
        engine.forEach(level -> all.merge(level.price(), level.size(), Long::sum));
        return all.entrySet().stream().limit(most).toList();
    }
}
