package org.nacre.testkit.shadow;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** The bids or the offers of one symbol. */
public final class BookSide {
    /** Every piece, in priority order. */
    public final NavigableSet<Piece> pieces;

    /** The shares shown at each display price, best first. */
    public final NavigableMap<Price, Long> shown;

    /** The pegs, and the orders that something keeps from their limits. No other order can advance. */
    final Set<Order> held = new LinkedHashSet<>();

    /** The other markets' best price on this side. */
    public @Nullable Price away;

    /** The most aggressive price that the bands allow this side. */
    public @Nullable Price band;

    BookSide(Side side) {
        pieces = new TreeSet<>(Piece.priority(side));
        shown = new TreeMap<>(side == Side.BUY ? Comparator.<Price>reverseOrder() : Comparator.<Price>naturalOrder());
    }

    public @Nullable Price bestDisplay() {
        return shown.isEmpty() ? null : shown.firstKey();
    }

    @Nullable
    Price bestWorking() {
        return pieces.isEmpty() ? null : pieces.first().working();
    }

    /** The best price at which the shares shown there or better make a round lot. */
    @Nullable
    Price quote(long roundLot) {
        long shares = 0;
        for (Map.Entry<Price, Long> level : shown.entrySet()) {
            shares += level.getValue();
            if (shares >= roundLot) {
                return level.getKey();
            }
        }
        return null;
    }

    void add(Order order) {
        pieces.addAll(order.pieces());
        show(order.display, order.shown);
        Price limit = requireNonNull(order.limit);
        if (order.instructions.peg().isPresent()
                || !limit.equals(order.working)
                || !(order.isHidden() || limit.equals(order.display))) {
            held.add(order);
        }
    }

    void remove(Order order) {
        order.pieces().forEach(pieces::remove);
        show(order.display, -order.shown);
        held.remove(order);
    }

    private void show(@Nullable Price price, long shares) {
        if (price != null && shares != 0) {
            shown.merge(price, shares, (before, more) -> before + more == 0 ? null : before + more);
        }
    }
}
