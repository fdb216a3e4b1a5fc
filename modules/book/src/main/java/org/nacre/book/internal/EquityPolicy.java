package org.nacre.book.internal;

import static java.lang.Math.min;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.PostOnlyTest;
import org.nacre.pricing.internal.HalfTickTrade;
import org.nacre.pricing.internal.Keys;

/** The rules of MIAX Pearl Equities: Rules 2614, 2616 and 2617. */
final class EquityPolicy implements Policy {
    private static final Cause OFF_TICK =
            new Cause(Reason.INVALID_PRICE, Rules.TICKS, "{price} is not a multiple of the tick, {tick}");
    private static final Cause PRIORITY = new Cause(
            Reason.PRICE_TIME,
            Rules.PRIORITY,
            "the resting order was first in line, by price, then display, then time");
    static final Cause AT_LIMIT = new Cause(Reason.AT_LIMIT, Rules.PRIORITY, "it is at its limit price");
    private static final Cause AT_BAND =
            new Cause(Reason.PRICE_BANDS, Rules.PRICE_BANDS, "it may not go past the price band, {band}");
    private static final Cause WOULD_LOCK = new Cause(
            Reason.POST_ONLY,
            Rules.NO_DISPLAYED_LOCK,
            "it is Post Only, and resting at {price} would lock or cross the order displayed at {displayed}");

    private final PostOnlyTest postOnlyTest;
    private final HalfTickTrade halfTick;

    EquityPolicy(Rulebook rulebook) {
        postOnlyTest = PostOnlyTest.of(rulebook);
        halfTick = new HalfTickTrade(rulebook);
    }

    @Override
    public @Nullable Explanation incompatibility(NewOrder order, long roundLot) {
        return Compatibility.ofEquityOrder(order, roundLot);
    }

    @Override
    public Cause invalidTick() {
        return OFF_TICK;
    }

    @Override
    public @Nullable Explanation enter(BookOrder order, BookSide own) {
        return ShortSalePriceTest.refuseSweep(order, own);
    }

    @Override
    public long lockedPrice(long displayed) {
        return halfTick.price(displayed);
    }

    @Override
    public Explanation explainLockedStop(long displayed) {
        return halfTick.explainStop(displayed);
    }

    @Override
    public boolean postOnlyTakes(Side side, long price, long limit) {
        return postOnlyTest.allows(side, Keys.price(price), Keys.price(limit));
    }

    @Override
    public Explanation explainPostOnly(Side side, long price, long limit) {
        return postOnlyTest.explain(side, Keys.price(price), Keys.price(limit));
    }

    @Override
    public Cause priority() {
        return PRIORITY;
    }

    @Override
    public @Nullable Explanation price(BookOrder order, BookSide own, boolean entry) {
        if (order.isHidden()) {
            NonDisplayedOrder.price(order, own);
            return null;
        }
        Explanation refusal = PriceSliding.price(order, own, entry);
        if (refusal == null && order.instructions().isPostOnly() && order.working() >= -own.contra.bestDisplay()) {
            return WOULD_LOCK.with(Keys.micros(order.working()), Keys.micros(own.contra.bestDisplay()));
        }
        return refusal;
    }

    @Override
    public Explanation explainPrice(BookOrder order, BookSide own) {
        long price = order.isHidden() ? order.working() : order.display();
        if (price == order.limit()) {
            return AT_LIMIT;
        }
        if (price == own.band) {
            return AT_BAND.with(Keys.micros(price));
        }
        if (price >= ShortSalePriceTest.ceiling(order.instructions(), own)) {
            return ShortSalePriceTest.explain(own);
        }
        return order.isHidden() ? NonDisplayedOrder.explain(order, own) : PriceSliding.explain(order, own);
    }

    @Override
    public long ceiling(Instructions instructions, BookSide own) {
        return NonDisplayedOrder.isHidden(instructions)
                ? NonDisplayedOrder.ceiling(instructions, own)
                : PriceSliding.ceiling(own, min(own.band, ShortSalePriceTest.ceiling(instructions, own)));
    }

    @Override
    public boolean keepsTimestamp(BookOrder order, boolean advance) {
        return false;
    }
}
