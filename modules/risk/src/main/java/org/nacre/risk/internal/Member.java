package org.nacre.risk.internal;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.MemberLimits;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.model.view.MemberView;
import org.nacre.model.view.internal.ImmutableMemberView;
import org.nacre.pricing.internal.Keys;

/** One MPID: its limits, its day so far, and whether it is blocked. */
public final class Member {
    /** An MPID as a snapshot holds it: what a view tells, and which of its two limits it has passed. */
    public record Saved(
            MemberLimits limits,
            boolean blocked,
            BigDecimal gross,
            boolean grossPassed,
            BigDecimal net,
            boolean netPassed) {}

    public static final Cause BLOCKED =
            new Cause(Reason.BLOCKED, Rules.RISK_SETTINGS, "the MPID is blocked at its own request");

    private final NotionalLimit gross = new NotionalLimit("gross");
    private final NotionalLimit net = new NotionalLimit("net");
    private MemberLimits limits;
    private boolean overLimit;
    private boolean blocked;

    public Member(MemberLimits limits) {
        this.limits = limits;
        set(limits);
    }

    public String mpid() {
        return limits.mpid();
    }

    public MemberLimits limits() {
        return limits;
    }

    public void set(MemberLimits changed) {
        limits = changed;
        gross.set(changed.grossNotional());
        net.set(changed.netNotional());
        judge();
    }

    public void block(boolean on) {
        blocked = on;
    }

    public void fill(Side side, long quantity, long priceMicros) {
        gross.add(quantity, priceMicros);
        net.add(quantity, Keys.of(side, priceMicros));
    }

    /** Compares the totals with the limits, and returns whether that has just taken the MPID past one. */
    public boolean judge() {
        boolean wasOver = overLimit;
        gross.judge();
        net.judge();
        overLimit = gross.isPassed() || net.isPassed();
        return overLimit && !wasOver;
    }

    public boolean isOverLimit() {
        return overLimit;
    }

    /** Why it may send no order, if it may not. */
    public @Nullable Explanation refusal() {
        if (overLimit) {
            return (gross.isPassed() ? gross : net).explain();
        }
        return blocked ? BLOCKED : null;
    }

    public MemberView view() {
        return ImmutableMemberView.of(limits, gross.dollars(), net.dollars(), blocked, overLimit);
    }

    public Saved save() {
        return new Saved(limits, blocked, gross.dollars(), gross.isPassed(), net.dollars(), net.isPassed());
    }

    public void restore(Saved saved) {
        set(saved.limits());
        blocked = saved.blocked();
        gross.restore(saved.gross(), saved.grossPassed());
        net.restore(saved.net(), saved.netPassed());
        judge();
    }
}
