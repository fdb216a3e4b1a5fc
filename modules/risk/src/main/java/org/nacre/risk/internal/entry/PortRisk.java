package org.nacre.risk.internal.entry;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.OrderLimits;
import org.nacre.model.Port;
import org.nacre.model.PriceProtection;
import org.nacre.model.command.NewOrder;
import org.nacre.risk.LimitOrderPriceProtection;
import org.nacre.risk.internal.Member;
import org.nacre.risk.internal.SingleOrderLimits;

/** A port with its MPID, and the limits on one order that the two come to. */
public final class PortRisk {
    private final PriceProtection standard;
    private Port port;
    private Member member;
    private LimitOrderPriceProtection protection;
    private SingleOrderLimits perOrder;

    PortRisk(Port port, Member member, PriceProtection standard) {
        this.standard = standard;
        set(port, member);
    }

    public Port port() {
        return port;
    }

    Member member() {
        return member;
    }

    /** The port's settings or its MPID's limits have changed. */
    void set(Port changed, Member owner) {
        port = changed;
        member = owner;
        OrderLimits ofMember = member.limits().perOrder();
        protection = LimitOrderPriceProtection.of(
                port.limits().protection().or(ofMember::protection).orElse(standard));
        perOrder = new SingleOrderLimits(port.limits(), ofMember);
    }

    /** The order's own values come first, then the port's, the MPID's and the exchange's. */
    LimitOrderPriceProtection protection(Instructions instructions) {
        Optional<PriceProtection> own = instructions.ownProtection();
        return own.isPresent() ? LimitOrderPriceProtection.of(own.get()) : protection;
    }

    /** Why this port may not send a new or replaced order, if it may not. */
    public @Nullable Explanation check(NewOrder order) {
        Explanation refusal = perOrder.check(order);
        return refusal != null ? refusal : member.refusal();
    }
}
