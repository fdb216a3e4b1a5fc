package org.nacre.book.internal;

import org.nacre.model.Instructions;
import org.nacre.pricing.internal.OutsideMarket;

/**
 * The orders of one side that the market holds back in the same way, such as all midpoint pegs, so that they share one
 * ceiling. When it moves, the orders that must follow are at the tops of two heaps, and no other order is looked at.
 *
 * <p>Primary pegs share that ceiling only apart from their pegged prices, since each has its own offset. So they are in two
 * more heaps, by the quote at which they would move.
 */
final class WatchGroup {
    /** Those of any member. */
    private final Instructions instructions;

    private final boolean primaryPegs;
    private final Heap mayRetreat = new Heap();
    private final Heap mayAdvance = new Heap();
    private final Heap retreatWithQuote = new Heap();
    private final Heap advanceWithQuote = new Heap();
    int members;

    WatchGroup(Instructions instructions) {
        this.instructions = instructions;
        this.primaryPegs = PeggedOrder.isPrimary(instructions);
    }

    /** Whether an order with these instructions belongs here: they agree on all that a ceiling can depend on. */
    boolean suits(Instructions other) {
        boolean hidden = NonDisplayedOrder.isHidden(other);
        return hidden == NonDisplayedOrder.isHidden(instructions)
                && (hidden || other.isPostOnly() == instructions.isPostOnly())
                && OutsideMarket.isShort(other) == OutsideMarket.isShort(instructions)
                && other.peg().equals(instructions.peg())
                && other.isNotWhenLocked() == instructions.isNotWhenLocked();
    }

    void watchRetreat(BookOrder order) {
        Placement placement = order.placement();
        if (placement.mayRetreat()) {
            mayRetreat.add(placement.retreat(), -placement.rank());
            if (primaryPegs) {
                retreatWithQuote.add(
                        placement.retreatWithQuote(), PeggedOrder.offset(order.instructions()) - placement.rank());
            }
        }
    }

    /** A primary peg advances only when both the ceiling and the quote let it, so it waits for one that does not. */
    void watchAdvance(BookOrder order) {
        Placement placement = order.placement();
        if (!placement.mayAdvance()) {
            return;
        }
        if (primaryPegs && placement.rank() < ceiling(order.own())) {
            advanceWithQuote.add(placement.advance(), PeggedOrder.quoteToAdvance(order));
        } else {
            mayAdvance.add(placement.advance(), placement.rank());
        }
    }

    /** Hands over the orders that the market has left too aggressive, and those that it may now let advance. */
    void collect(BookSide own, Settling settling) {
        long ceiling = ceiling(own);
        collect(mayRetreat, mayAdvance, ceiling, ceiling, settling);
        if (primaryPegs) {
            long quote = PeggedOrder.quoteToFollow(instructions, own);
            collect(retreatWithQuote, advanceWithQuote, quote, quote + 1, settling);
        }
    }

    private static void collect(Heap retreats, Heap advances, long retreatAbove, long advanceBelow, Settling settling) {
        while (retreats.hasKeyBelow(-retreatAbove)) {
            settling.mayRetreat(retreats.poll().order);
        }
        while (advances.hasKeyBelow(advanceBelow)) {
            settling.mayAdvance(advances.poll().order);
        }
    }

    private long ceiling(BookSide own) {
        return primaryPegs
                ? NonDisplayedOrder.unpeggedCeiling(instructions, own)
                : own.book.policy.ceiling(instructions, own);
    }
}
