package org.nacre.session.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.TreeMultiset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Side;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.OrderFormat;
import org.nacre.model.internal.PriceGuard;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;

/** The orders that wait for an opening or re-opening, oldest timestamp first. */
final class OrderQueue {
    /** A waiting order. One that rested before a halt has had its first checks; one that has just come has not. */
    static final class Waiting {
        final OpenOrder order;
        final boolean needsChecks;
        PriceGuard collar = PriceGuard.NONE;

        Waiting(OpenOrder order, boolean needsChecks) {
            this.order = order;
            this.needsChecks = needsChecks;
        }
    }

    private final Map<OpenOrder, Waiting> waiting = new LinkedHashMap<>();

    /** The limits of the eligible orders by side, kept only while an opening waits and asks after each command. */
    private @Nullable Map<Side, TreeMultiset<Long>> limits;

    /** Adds an order, whose timestamp is later than any here. */
    void add(OpenOrder order, boolean needsChecks) {
        order.place = OpenOrder.Place.QUEUE;
        waiting.put(order, new Waiting(order, needsChecks));
        count(order, true);
    }

    void remove(OpenOrder order) {
        order.place = OpenOrder.Place.BOOK;
        waiting.remove(order);
        count(order, false);
    }

    List<OpenOrder> orders() {
        return ImmutableList.copyOf(waiting.keySet());
    }

    /** Empties the queue. */
    List<Waiting> drain() {
        List<Waiting> all = new ArrayList<>(waiting.size());
        for (Waiting each : waiting.values()) {
            each.order.place = OpenOrder.Place.BOOK;
            all.add(each);
        }
        waiting.clear();
        limits = null;
        return all;
    }

    /** Whether an eligible buy's limit reaches an eligible sell's. */
    boolean overlaps() {
        if (limits == null) {
            limits = ImmutableMap.of(Side.BUY, TreeMultiset.create(), Side.SELL, TreeMultiset.create());
            waiting.keySet().forEach(order -> count(order, true));
        }
        return limits.values().stream()
                        .mapToLong(side -> side.isEmpty()
                                ? 2 * Keys.NONE
                                : side.elementSet().last())
                        .sum()
                >= 0;
    }

    private void count(OpenOrder order, boolean added) {
        if (limits != null && OpeningProcess.isEligible(order)) {
            TreeMultiset<Long> side = requireNonNull(limits.get(order.side));
            side.setCount(order.limit, side.count(order.limit) + (added ? 1 : -1));
        }
    }

    void write(StateWriter out) {
        out.list(waiting.values(), each -> {
            OrderFormat.write(out, each.order);
            out.flag(each.needsChecks);
        });
    }

    void read(StateReader in, OrderFormat.Factory factory, Ledger ledger) {
        in.list(() -> add(OrderFormat.read(in, factory, ledger), in.flag()));
    }
}
