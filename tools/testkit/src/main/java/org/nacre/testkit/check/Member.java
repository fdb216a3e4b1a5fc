package org.nacre.testkit.check;

import java.math.BigDecimal;
import java.util.Optional;
import org.nacre.model.MemberLimits;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.MassCancel;
import org.nacre.model.view.MemberView;

/** One MPID's limits and its day so far, as the commands and trades give them. */
final class Member {
    final String mpid;
    MemberLimits limits;
    boolean blocked;
    boolean overLimit;
    private BigDecimal gross = BigDecimal.ZERO;
    private BigDecimal net = BigDecimal.ZERO;

    Member(String mpid) {
        this.mpid = mpid;
        limits = MemberLimits.of(mpid);
    }

    static BigDecimal notional(long quantity, Price price) {
        return BigDecimal.valueOf(price.micros(), 6).multiply(BigDecimal.valueOf(quantity));
    }

    static boolean exceeds(BigDecimal dollars, Optional<BigDecimal> limit) {
        return limit.isPresent() && dollars.abs().compareTo(limit.get()) > 0;
    }

    void count(Side side, BigDecimal dollars) {
        gross = gross.add(dollars);
        net = side == Side.BUY ? net.add(dollars) : net.subtract(dollars);
        overLimit |= isExceeded();
    }

    void setLimits(MemberLimits limits) {
        this.limits = limits;
        overLimit = isExceeded();
    }

    void apply(MassCancel.Action action) {
        if (action != MassCancel.Action.CANCEL) {
            blocked = action != MassCancel.Action.UNBLOCK;
        }
    }

    boolean agreesWith(MemberView view) {
        return view.grossNotional().compareTo(gross) == 0
                && view.netNotional().compareTo(net) == 0
                && view.isBlocked() == blocked
                && view.isOverLimit() == overLimit;
    }

    private boolean isExceeded() {
        return exceeds(gross, limits.grossNotional()) || exceeds(net, limits.netNotional());
    }

    @Override
    public String toString() {
        return mpid + " has traded " + gross + " gross and " + net + " net" + (blocked ? ", is blocked" : "")
                + (overLimit ? ", is over its limit" : "");
    }
}
