package org.nacre.book.internal;

import java.util.Optional;
import org.nacre.model.Instructions;
import org.nacre.model.Peg;
import org.nacre.model.internal.Terms;

/**
 * The orders of one side that the market holds back in the same way, so that they share one {@link Policy#ceiling}. When
 * it moves, the tops of two heaps are the orders that must follow, and no other order is looked at.
 */
final class Cohort {
    /** All that a ceiling can depend on. */
    record Kind(
            boolean hidden,
            boolean postOnly,
            boolean sellShort,
            Optional<Peg> peg,
            boolean notWhenLocked,
            long offset) {
        static Kind of(Instructions given) {
            boolean hidden = Terms.isHidden(given);
            return new Kind(
                    hidden,
                    !hidden && given.isPostOnly(),
                    ShortSalePriceTest.isShort(given),
                    given.peg(),
                    given.peg().isPresent() && given.isNotWhenLocked(),
                    PeggedOrder.offset(given));
        }
    }

    final Kind kind;

    /** Those of any member. */
    final Instructions instructions;

    /** Highest rank first. */
    final Heap mayRetreat = new Heap();

    /** Lowest rank first. */
    final Heap mayAdvance = new Heap();

    int members;

    Cohort(Kind kind, Instructions instructions) {
        this.kind = kind;
        this.instructions = instructions;
    }

    void watchRetreat(Placement placement) {
        if (placement.mayRetreat()) {
            mayRetreat.add(placement.retreat, -placement.rank());
        }
    }

    void watchAdvance(Placement placement) {
        if (placement.mayAdvance()) {
            mayAdvance.add(placement.advance, placement.rank());
        }
    }
}
