package org.nacre.risk;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.nacre.model.Explanation;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.check.Require;
import org.nacre.model.view.MemberView;
import org.nacre.risk.internal.Member;
import org.nacre.risk.internal.SingleOrderLimits;

/**
 * Rule 2618(a): the limits of one member on the size of an order, and on the dollars that it trades in a day. A member is
 * known by its MPID, or market participant identifier.
 *
 * <pre>{@code
 * MemberRisk risk = MemberRisk.of(MemberLimits.of("ABCD").withGrossNotional(new BigDecimal("1000")));
 * risk.check(order);                                // empty: it may come in
 * risk.record(Side.BUY, 120, Price.parse("10.00")); // $1,200 in all
 * risk.check(order).orElseThrow().reason();         // risk-limit
 * }</pre>
 */
public final class MemberRisk {
    private final Member member;
    private SingleOrderLimits perOrder;

    private MemberRisk(MemberLimits limits) {
        member = new Member(limits);
        perOrder = new SingleOrderLimits(OrderLimits.none(), limits.perOrder());
    }

    /** Returns a member with these limits that has not traded yet. */
    public static MemberRisk of(MemberLimits limits) {
        return new MemberRisk(limits);
    }

    /** Returns why the member may not send this order, if it may not. Its price is for {@link LimitOrderPriceProtection}. */
    public Optional<Explanation> check(NewOrder order) {
        Explanation refusal = perOrder.check(order);
        return Optional.ofNullable(refusal != null ? refusal : member.refusal());
    }

    /** Adds a purchase or a sale to the day's totals. A limit that is passed stays passed until it is raised. */
    public void record(Side side, long quantity, Price price) {
        Require.quantity(quantity, "a trade's quantity");
        Require.price(price.micros(), "a trade's price");
        member.fill(side, quantity, price.micros());
        member.judge();
    }

    /** Replaces the limits, or throws {@link IllegalArgumentException} if they are another MPID's. The totals stay. */
    public void setLimits(MemberLimits limits) {
        checkArgument(
                limits.mpid().equals(member.mpid()),
                "these are the limits of %s, not of %s",
                limits.mpid(),
                member.mpid());
        member.set(limits);
        perOrder = new SingleOrderLimits(OrderLimits.none(), limits.perOrder());
    }

    /** Returns the limits and the day's totals as they stand. */
    public MemberView view() {
        return member.view();
    }
}
