package org.nacre.session.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.TreeMultiset;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.OpenOrder;
import org.nacre.pricing.internal.Keys;

/** Holds the orders that wait for one symbol's opening or re-opening, oldest timestamp first. */
public final class OrderQueue {
    /** A waiting order. One that rested before a halt is done with its collar; one that has just come has yet to get it. */
    public record Waiting(OpenOrder order, boolean needsCollar) {}

    private Map<Long, Waiting> waiting = new LinkedHashMap<>();
    private Set<Long> pacIds = new HashSet<>();

    /** The limits of the eligible orders by side, kept only while an opening waits and asks after each command. */
    private @Nullable Map<Side, TreeMultiset<Long>> limits;

    OrderQueue() {}

    public @Nullable OpenOrder find(long id) {
        Waiting found = waiting.get(id);
        return found == null ? null : found.order();
    }

    public Collection<Waiting> waiting() {
        return Collections.unmodifiableCollection(waiting.values());
    }

    /** The waiting orders that ask for the primary market's auctions, in no useful order. */
    public Stream<OpenOrder> pacOrders() {
        return pacIds.stream().map(id -> requireNonNull(find(id)));
    }

    /** Adds an order, whose timestamp is later than any here. */
    public void add(OpenOrder order, boolean needsCollar) {
        waiting.put(order.id(), new Waiting(order, needsCollar));
        if (order.request().instructions().isPac()) {
            pacIds.add(order.id());
        }
        count(order.request(), 1);
    }

    /** Gives a waiting order a lower total at the same limit. It keeps its place. */
    public void reduce(NewOrder smaller) {
        waiting.computeIfPresent(
                smaller.id(), (id, before) -> new Waiting(before.order().withRequest(smaller), before.needsCollar()));
    }

    public OpenOrder remove(long id) {
        OpenOrder order = requireNonNull(waiting.remove(id)).order();
        pacIds.remove(id);
        count(order.request(), -1);
        return order;
    }

    /** Empties the queue, and hands over what it held. */
    public Collection<Waiting> drain() {
        Collection<Waiting> all = waiting.values();
        waiting = new LinkedHashMap<>();
        pacIds = new HashSet<>();
        limits = null;
        return all;
    }

    /** Whether an eligible buy's limit reaches an eligible sell's. */
    boolean overlaps() {
        if (limits == null) {
            limits = ImmutableMap.of(Side.BUY, TreeMultiset.create(), Side.SELL, TreeMultiset.create());
            waiting.values().forEach(each -> count(each.order().request(), 1));
        }
        return limits.values().stream()
                        .mapToLong(side -> side.isEmpty()
                                ? 2 * Keys.NONE
                                : side.elementSet().last())
                        .sum()
                >= 0;
    }

    private void count(NewOrder order, int change) {
        if (limits != null && OpeningProcess.isEligible(order)) {
            TreeMultiset<Long> side = requireNonNull(limits.get(order.side()));
            side.setCount(Keys.limit(order), side.count(Keys.limit(order)) + change);
        }
    }
}
