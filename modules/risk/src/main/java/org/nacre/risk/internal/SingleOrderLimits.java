package org.nacre.risk.internal;

import static java.lang.Math.min;

import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.OrderLimits;
import org.nacre.model.Reason;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;

/** Rule 2618(a): the most shares and dollars in one order. Where a port and its MPID both set a limit, the lower holds. */
public final class SingleOrderLimits {
    private static final Cause MAX_SHARES = new Cause(
            Reason.MAX_SHARES,
            Rules.RISK_SETTINGS,
            "{#quantity} shares are more than the {#limit} allowed in one order");
    private static final Cause MAX_NOTIONAL = new Cause(
            Reason.MAX_NOTIONAL,
            Rules.RISK_SETTINGS,
            "it is worth {notional}, more than the {limit} allowed in one order");

    private final long maxShares;
    private final @Nullable Notional maxNotional;

    public SingleOrderLimits(OrderLimits ofPort, OrderLimits ofMember) {
        maxShares = min(
                ofPort.maxShares().orElse(Long.MAX_VALUE), ofMember.maxShares().orElse(Long.MAX_VALUE));
        maxNotional = Stream.concat(ofPort.maxNotional().stream(), ofMember.maxNotional().stream())
                .min(Comparator.naturalOrder())
                .map(Notional::of)
                .orElse(null);
    }

    public @Nullable Explanation check(NewOrder order) {
        if (order.quantity() > maxShares) {
            return MAX_SHARES.with(order.quantity(), maxShares);
        } else if (maxNotional == null || order.isMarket()) {
            return null;
        }
        Notional notional = new Notional();
        notional.add(order.quantity(), order.price().orElseThrow().micros());
        return notional.exceeds(maxNotional) ? MAX_NOTIONAL.with(notional.dollars(), maxNotional.dollars()) : null;
    }
}
