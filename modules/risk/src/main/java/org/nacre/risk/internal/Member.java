package org.nacre.risk.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.MemberLimits;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.SettingsFormat;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;
import org.nacre.model.view.MemberView;
import org.nacre.model.view.internal.ImmutableMemberView;

/** One MPID: its limits, its day so far, and whether it is blocked. */
final class Member {
    static final Cause BLOCKED =
            new Cause(Reason.BLOCKED, Rules.RISK_SETTINGS, "the MPID is blocked at its own request");

    private final NotionalLimit gross = new NotionalLimit("gross");
    private final NotionalLimit net = new NotionalLimit("net");
    private MemberLimits limits;
    private boolean overLimit;
    boolean blocked;

    Member(String mpid) {
        limits = MemberLimits.of(mpid);
    }

    MemberLimits limits() {
        return limits;
    }

    void set(MemberLimits limits) {
        this.limits = limits;
        gross.set(limits.grossNotional());
        net.set(limits.netNotional());
        judge();
    }

    void fill(Side side, int quantity, long priceMicros) {
        gross.add(quantity, priceMicros);
        net.add(quantity, Keys.of(side, priceMicros));
    }

    void judge() {
        gross.judge();
        net.judge();
        overLimit = gross.isPassed() || net.isPassed();
    }

    boolean isOverLimit() {
        return overLimit;
    }

    /** Why it may send no order, if it may not. */
    @Nullable
    Explanation refusal() {
        if (isOverLimit()) {
            return (gross.isPassed() ? gross : net).explain();
        }
        return blocked ? BLOCKED : null;
    }

    MemberView view() {
        return ImmutableMemberView.of(limits, gross.dollars(), net.dollars(), blocked, isOverLimit());
    }

    void write(StateWriter out) {
        SettingsFormat.write(out, limits);
        out.flag(blocked);
        gross.write(out);
        net.write(out);
    }

    static Member read(StateReader in) {
        MemberLimits limits = SettingsFormat.readMemberLimits(in);
        Member member = new Member(limits.mpid());
        member.set(limits);
        member.blocked = in.flag();
        member.gross.read(in);
        member.net.read(in);
        member.judge();
        return member;
    }
}
