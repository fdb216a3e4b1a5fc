package org.nacre.replay.internal.book;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.replay.flow.Shares;

/**
 * One side's recorded orders that the engine cannot hold: those off its ticks, for good, and those that lock or cross
 * its book, until they no longer do. They count in the depth and never trade.
 */
final class Aside {
    final Depth depth;

    /** Orders that wait for recorded ones to leave, and may then take the user's. */
    final Waiting takers;

    /** Corrections, which never trade, and so wait for the user's orders too. */
    final Waiting corrections;

    Aside(Side side) {
        depth = new Depth(side);
        takers = new Waiting(side);
        corrections = new Waiting(side);
    }

    void stopWaiting(RecordedOrder order) {
        takers.remove(order);
        corrections.remove(order);
    }

    /** Orders that lock or cross, in priority order. */
    static final class Waiting {
        private final NavigableMap<Price, Set<RecordedOrder>> orders;

        Waiting(Side side) {
            orders = new TreeMap<>(Shares.bestFirst(side));
        }

        boolean isEmpty() {
            return orders.isEmpty();
        }

        void add(RecordedOrder order) {
            orders.computeIfAbsent(order.level.price, price -> new LinkedHashSet<>())
                    .add(order);
        }

        /** Returns those that do not reach this price of the other side. */
        List<RecordedOrder> clearOf(@Nullable Price contra) {
            return (contra == null ? orders : orders.tailMap(contra, false))
                    .values().stream().flatMap(Set::stream).toList();
        }

        private void remove(RecordedOrder order) {
            orders.computeIfPresent(order.level.price, (price, level) -> {
                level.remove(order);
                return level.isEmpty() ? null : level;
            });
        }
    }
}
