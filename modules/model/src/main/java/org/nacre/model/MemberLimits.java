package org.nacre.model;

import java.math.BigDecimal;
import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.internal.check.Phrase;
import org.nacre.model.internal.check.Require;

/** What one MPID allows, over all its ports (Rule 2618(a)). Each limit is off unless set. */
@Value.Immutable
public abstract class MemberLimits {
    MemberLimits() {}

    /** Returns no limits for this MPID. */
    public static MemberLimits of(String mpid) {
        return ImmutableMemberLimits.builder()
                .mpid(mpid)
                .perOrder(OrderLimits.none())
                .build();
    }

    /** Returns whose limits these are. */
    public abstract String mpid();

    /** Returns what it allows in one order. Its ports' share and notional limits apply as well. */
    public abstract OrderLimits perOrder();

    /** Returns the most dollars that the day's purchases and sales may add up to. */
    public abstract Optional<BigDecimal> grossNotional();

    /** Returns the most dollars by which the day's purchases and sales may differ. */
    public abstract Optional<BigDecimal> netNotional();

    /** Returns a copy with these limits on one order. */
    public abstract MemberLimits withPerOrder(OrderLimits limits);

    /** Returns a copy with this gross limit. */
    public abstract MemberLimits withGrossNotional(BigDecimal dollars);

    /** Returns a copy with this net limit. */
    public abstract MemberLimits withNetNotional(BigDecimal dollars);

    @Value.Check
    MemberLimits normalize() {
        Require.name(mpid(), "an MPID");
        Optional<BigDecimal> gross = grossNotional().map(dollars -> Require.notional(dollars, "gross notional limit"));
        Optional<BigDecimal> net = netNotional().map(dollars -> Require.notional(dollars, "net notional limit"));
        return gross.equals(grossNotional()) && net.equals(netNotional())
                ? this
                : ImmutableMemberLimits.builder()
                        .from(this)
                        .grossNotional(gross)
                        .netNotional(net)
                        .build();
    }

    /** Returns a short text for people, such as {@code ABCD gross=5000.00}. */
    @Override
    public final String toString() {
        return Phrase.of(mpid())
                .when(!perOrder().equals(OrderLimits.none()), perOrder())
                .with("gross", grossNotional().map(BigDecimal::toPlainString))
                .with("net", netNotional().map(BigDecimal::toPlainString))
                .toString();
    }
}
