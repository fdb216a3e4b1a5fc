package org.nacre.book.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The orders of one side that the market can move: hidden ones, and displayed ones held short of their cap. */
final class Watchlist {
    private final Map<Cohort.Kind, Cohort> byKind = new HashMap<>();
    private final List<Cohort> cohorts = new ArrayList<>();
    private int watched;

    boolean isEmpty() {
        return watched == 0;
    }

    /** Watches an order that has just been given its place, if it can move from there. */
    void watch(BookOrder order, Placement placement) {
        if (!placement.mayAdvance() && !placement.mayRetreat()) {
            forget(placement);
            return;
        }
        Cohort cohort = placement.cohort == null ? enrol(order, placement) : placement.cohort;
        cohort.watchRetreat(placement);
        cohort.watchAdvance(placement);
    }

    /** Lets go of an order that has left its cohort's heaps for good. */
    void forget(Placement placement) {
        if (placement.cohort != null) {
            placement.cohort.members--;
            placement.cohort = null;
            watched--;
        }
    }

    /** The cohorts that have members, in no useful order. */
    List<Cohort> cohorts() {
        for (int i = cohorts.size() - 1; i >= 0; i--) {
            if (cohorts.get(i).members == 0) {
                Collections.swap(cohorts, i, cohorts.size() - 1);
                byKind.remove(cohorts.remove(cohorts.size() - 1).kind);
            }
        }
        return cohorts;
    }

    private Cohort enrol(BookOrder order, Placement placement) {
        Cohort.Kind kind = Cohort.Kind.of(order.instructions);
        Cohort cohort = byKind.get(kind);
        if (cohort == null) {
            cohort = new Cohort(kind, order.instructions);
            byKind.put(kind, cohort);
            cohorts.add(cohort);
        }
        cohort.members++;
        watched++;
        placement.cohort = cohort;
        return cohort;
    }
}
