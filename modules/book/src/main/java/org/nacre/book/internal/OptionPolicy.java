package org.nacre.book.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;

/**
 * The rules of the options market: Rules 514, 515 and 516. Every order is displayed, and none rests at or through an
 * order of the other side, so the book is never locked.
 */
final class OptionPolicy implements Policy {
    private static final Cause OFF_TICK =
            new Cause(Reason.INVALID_PRICE, Rules.OPTION_TICKS, "{price} is not a multiple of the tick, {tick}");
    private static final Cause PRIORITY = new Cause(
            Reason.PRICE_TIME, Rules.OPTION_PRIORITY, "the resting order was first in line, by price and then time");
    private static final Cause AT_LIMIT = new Cause(Reason.AT_LIMIT, Rules.OPTION_PRIORITY, "it is at its limit price");

    @Override
    public @Nullable Explanation incompatibility(NewOrder order, long roundLot) {
        return Compatibility.ofOptionOrder(order);
    }

    @Override
    public Cause invalidTick() {
        return OFF_TICK;
    }

    @Override
    public @Nullable Explanation enter(BookOrder order, BookSide own) {
        order.placement().protect(OptionPriceProtection.limit(order.instructions(), own));
        return null;
    }

    @Override
    public long lockedPrice(long displayed) {
        throw new IllegalStateException("an option's book is never locked");
    }

    @Override
    public Explanation explainLockedStop(long displayed) {
        throw new IllegalStateException("an option's book is never locked");
    }

    @Override
    public boolean postOnlyTakes(Side side, long price, long limit) {
        return false;
    }

    @Override
    public Explanation explainPostOnly(Side side, long price, long limit) {
        return PostOnlyPriceProcess.NEVER_TAKES.with(Keys.micros(price));
    }

    @Override
    public Cause priority() {
        return PRIORITY;
    }

    @Override
    public @Nullable Explanation price(BookOrder order, BookSide own, boolean entry) {
        long ceiling = PostOnlyPriceProcess.ceiling(order.instructions(), own);
        order.placement().setInPostOnlyPriceProcess(PostOnlyPriceProcess.engages(order, own));
        Explanation refusal = PostOnlyPriceProcess.refuse(own, ceiling);
        return refusal != null ? refusal : ManagedInterest.price(order, own, ceiling, entry);
    }

    @Override
    public Explanation explainPrice(BookOrder order, BookSide own) {
        if (order.placement().isInPostOnlyPriceProcess()) {
            return PostOnlyPriceProcess.explain(own);
        }
        return order.display() == order.limit() ? AT_LIMIT : ManagedInterest.explain(own);
    }

    /** An order that reaches its limit names the process that it leaves. */
    @Override
    public Explanation explainMove(BookOrder order, BookSide own, boolean keptTimestamp) {
        if (order.display() != order.limit()) {
            return explainPrice(order, own);
        }
        return keptTimestamp ? ManagedInterest.RELEASED : PostOnlyPriceProcess.RELEASED;
    }

    @Override
    public long ceiling(Instructions instructions, BookSide own) {
        return PriceSliding.ceiling(own, PostOnlyPriceProcess.ceiling(instructions, own));
    }

    /**
     * Managed orders all follow the same away quote, oldest first, so new timestamps would only repeat the order that
     * they have. A Post Only order held by this book advances because another order took what it would not; its new
     * timestamp puts it behind that order (SR-PEARL-2019-19).
     */
    @Override
    public boolean keepsTimestamp(BookOrder order, boolean advance) {
        return !(advance && order.placement().isInPostOnlyPriceProcess());
    }
}
