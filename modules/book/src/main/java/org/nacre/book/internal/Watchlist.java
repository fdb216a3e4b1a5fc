package org.nacre.book.internal;

import java.util.ArrayList;
import java.util.List;
import org.nacre.model.Instructions;

/** The orders of one side that the market can move: hidden ones, and displayed ones held short of their cap. */
final class Watchlist {
    private final List<Cohort> cohorts = new ArrayList<>(0);
    private int watched;

    boolean isEmpty() {
        return watched == 0;
    }

    /** Watches an order that has just been given its place, if it can move from there. */
    void watch(BookOrder order, Placement placement) {
        if (!placement.mayAdvance() && !placement.mayRetreat()) {
            return;
        }
        Cohort cohort = cohortOf(order.instructions);
        cohort.members++;
        watched++;
        placement.cohort = cohort;
        cohort.watchRetreat(placement);
        cohort.watchAdvance(placement);
    }

    void forget(Placement placement) {
        placement.retreat.leave();
        placement.advance.leave();
        if (placement.cohort != null) {
            placement.cohort.members--;
            placement.cohort = null;
            watched--;
        }
    }

    /** The cohorts, of which some may be empty. */
    List<Cohort> cohorts() {
        return cohorts;
    }

    private Cohort cohortOf(Instructions instructions) {
        for (int i = 0; i < cohorts.size(); i++) {
            if (cohorts.get(i).admits(instructions)) {
                return cohorts.get(i);
            }
        }
        cohorts.removeIf(cohort -> cohort.members == 0);
        Cohort cohort = new Cohort(instructions);
        cohorts.add(cohort);
        return cohort;
    }
}
