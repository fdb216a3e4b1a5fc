package org.nacre.risk.internal;

import static java.lang.Math.min;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.OrderLimits;
import org.nacre.model.Port;
import org.nacre.model.PriceProtection;
import org.nacre.model.Reason;
import org.nacre.model.internal.Account;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.risk.LimitOrderPriceProtection;

/** A port with its MPID, and the limits on one order that the two come to (Rule 2618(a)). */
final class MemberAccount extends Account {
    private static final Cause MAX_SHARES = new Cause(
            Reason.MAX_SHARES,
            Rules.RISK_SETTINGS,
            "{#quantity} shares are more than the {#limit} allowed in one order");
    private static final Cause MAX_NOTIONAL = new Cause(
            Reason.MAX_NOTIONAL,
            Rules.RISK_SETTINGS,
            "a notional of {notional} is more than the {limit} allowed in one order");

    Member member;
    private LimitOrderPriceProtection protection;
    private long maxShares;
    private @Nullable Notional maxNotional;

    MemberAccount(Port port, Member member, PriceProtection standard) {
        super(port);
        this.member = member;
        refresh(standard);
    }

    static MemberAccount of(OpenOrder order) {
        return (MemberAccount) order.account;
    }

    /** Works the limits out again, after the port's or the MPID's have changed. */
    void refresh(PriceProtection standard) {
        OrderLimits ofPort = port.limits();
        OrderLimits ofMember = member.limits().perOrder();
        protection = LimitOrderPriceProtection.of(
                ofPort.protection().or(ofMember::protection).orElse(standard));
        maxShares = min(
                ofPort.maxShares().orElse(Long.MAX_VALUE), ofMember.maxShares().orElse(Long.MAX_VALUE));
        maxNotional = Stream.concat(ofPort.maxNotional().stream(), ofMember.maxNotional().stream())
                .min(Comparator.naturalOrder())
                .map(Notional::of)
                .orElse(null);
    }

    /** The order's own values come first, then the port's, the MPID's and the exchange's. */
    LimitOrderPriceProtection protection(Instructions instructions) {
        Optional<PriceProtection> own = instructions.ownProtection();
        return own.isPresent() ? LimitOrderPriceProtection.of(own.get()) : protection;
    }

    @Nullable
    Explanation check(long quantity, long limitKey) {
        if (quantity > maxShares) {
            return MAX_SHARES.with(quantity, maxShares);
        }
        if (maxNotional != null && limitKey != Keys.UNBOUNDED) {
            Notional notional = new Notional();
            notional.add(quantity, Keys.micros(limitKey));
            if (notional.exceeds(maxNotional)) {
                return MAX_NOTIONAL.with(notional.dollars(), maxNotional.dollars());
            }
        }
        return member.refusal();
    }
}
