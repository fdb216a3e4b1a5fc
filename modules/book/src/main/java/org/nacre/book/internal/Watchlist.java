package org.nacre.book.internal;

import java.util.ArrayList;
import java.util.List;
import org.nacre.model.Instructions;

/** The orders of one side that the market can move: hidden ones, and displayed ones held short of their slide limit. */
final class Watchlist {
    /** There are few kinds of group, whatever the orders. */
    private final List<WatchGroup> groups = new ArrayList<>();

    private int watched;

    boolean isEmpty() {
        return watched == 0;
    }

    /** Watches an order that has just been given its place, if it can move from there. */
    void watch(BookOrder order) {
        Placement placement = order.placement();
        if (placement.mayAdvance() || placement.mayRetreat()) {
            WatchGroup group = groupOf(order.instructions());
            placement.setGroup(group);
            group.members++;
            watched++;
            group.watchRetreat(order);
            group.watchAdvance(order);
        }
    }

    /** Lets go of an order that has left its place. */
    void forget(Placement placement) {
        placement.retreat().leave();
        placement.advance().leave();
        WatchGroup group = placement.group();
        if (group != null) {
            placement.setGroup(null);
            group.members--;
            watched--;
        }
    }

    void collect(BookSide own, Settling settling) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).members > 0) {
                groups.get(i).collect(own, settling);
            }
        }
    }

    private WatchGroup groupOf(Instructions instructions) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).suits(instructions)) {
                return groups.get(i);
            }
        }
        groups.add(new WatchGroup(instructions));
        return groups.get(groups.size() - 1);
    }
}
