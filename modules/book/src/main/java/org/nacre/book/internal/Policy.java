package org.nacre.book.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;

/** All that differs between an equity's book and an option's. The queues, the walk and the settling are shared. */
public interface Policy {
    /** Why the instructions do not go with this kind of instrument or with each other, if they do not. */
    @Nullable
    Explanation incompatibility(NewOrder order, long roundLot);

    Cause invalidTick();

    /** Fixes what an order keeps from its entry, and returns why it is cancelled before it can take, if it is. */
    @Nullable
    Explanation enter(BookOrder order, BookSide own);

    /** The price of a trade with a piece at or through the taker's own side's best display. */
    long lockedPrice(long displayed);

    Explanation explainLockedStop(long displayed);

    /** Whether a Post Only order with this limit may take at this price. */
    boolean postOnlyTakes(Side side, long price, long limit);

    Explanation explainPostOnly(Side side, long price, long limit);

    /** Why an ordinary trade is between these two orders. */
    Cause priority();

    /** Gives an order that is off the book its prices, or returns why it is cancelled instead. */
    @Nullable
    Explanation price(BookOrder order, BookSide own, boolean entry);

    /** Why an order has the prices that {@link #price} just gave it. */
    Explanation explainPrice(BookOrder order, BookSide own);

    /** The same for an order that was resting. */
    default Explanation explainMove(BookOrder order, BookSide own, boolean keptTimestamp) {
        return explainPrice(order, own);
    }

    /** The highest {@link Placement#rank} that the market now allows an order with these instructions. */
    long ceiling(Instructions instructions, BookSide own);

    /** Whether an order that is about to move keeps its timestamp. */
    boolean keepsTimestamp(BookOrder order, boolean advance);
}
