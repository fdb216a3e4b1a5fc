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
    private BigDecimal gross = BigDecimal.ZERO;
    private BigDecimal net = BigDecimal.ZERO;
    private boolean grossPassed;
    private boolean netPassed;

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
    }

    /** A limit that is passed stays passed until it is raised. */
    void testLimits() {
        grossPassed |= exceeds(gross, limits.grossNotional());
        netPassed |= exceeds(net, limits.netNotional());
    }

    boolean isOverLimit() {
        return grossPassed || netPassed;
    }

    void setLimits(MemberLimits next) {
        grossPassed &= !isRaised(limits.grossNotional(), next.grossNotional());
        netPassed &= !isRaised(limits.netNotional(), next.netNotional());
        limits = next;
        testLimits();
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
                && view.isOverLimit() == isOverLimit();
    }

    private static boolean isRaised(Optional<BigDecimal> before, Optional<BigDecimal> after) {
        return after.isEmpty() || exceeds(after.get(), before);
    }

    @Override
    public String toString() {
        return mpid + " has traded " + gross + " gross and " + net + " net" + (blocked ? ", is blocked" : "")
                + (isOverLimit() ? ", is over its limit" : "");
    }
}
