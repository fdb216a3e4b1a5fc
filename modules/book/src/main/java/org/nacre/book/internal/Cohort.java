package org.nacre.book.internal;

import org.nacre.model.Instructions;
import org.nacre.model.internal.Terms;

/**
 * The orders of one side that the market holds back in the same way, so that they share one {@link Policy#ceiling}. When
 * it moves, the tops of two heaps are the orders that must follow, and no other order is looked at.
 */
final class Cohort {
    /** Those of any member: in all that decides the ceiling they are alike. */
    final Instructions instructions;

    /** Highest rank first. */
    final Heap mayRetreat = new Heap();

    /** Lowest rank first. */
    final Heap mayAdvance = new Heap();

    int members;

    Cohort(Instructions instructions) {
        this.instructions = instructions;
    }

    boolean admits(Instructions other) {
        return Terms.isHidden(other) == Terms.isHidden(instructions)
                && other.isPostOnly() == instructions.isPostOnly()
                && other.shortSale().equals(instructions.shortSale())
                && other.peg().equals(instructions.peg())
                && other.isNotWhenLocked() == instructions.isNotWhenLocked()
                && other.pegOffset().equals(instructions.pegOffset());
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
