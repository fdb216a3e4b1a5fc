package org.nacre.risk.internal.entry;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.model.Explanation;
import org.nacre.model.MemberLimits;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.event.MemberStatusChanged;
import org.nacre.model.event.internal.ImmutableMemberStatusChanged;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.model.view.MemberView;
import org.nacre.risk.internal.Member;

/** The ports and their MPIDs, with the protections of Rule 2618(a) that cover all of an MPID's orders. */
public final class Members {
    private static final Cause UNBLOCKED =
            new Cause(Reason.UNBLOCKED, Rules.RISK_SETTINGS, "the MPID's block was lifted");
    private static final Cause RAISED =
            new Cause(Reason.UNBLOCKED, Rules.RISK_SETTINGS, "the MPID's notional limit was raised");

    private final Map<String, Member> members = new LinkedHashMap<>();
    private final Map<String, PortRisk> ports = new HashMap<>();
    private final SetMultimap<Member, PortRisk> portsOfMember = LinkedHashMultimap.create();
    private final ArrayDeque<Member> newlyOverLimit = new ArrayDeque<>();
    private final PriceProtection standardProtection;

    public Members(Rulebook rulebook) {
        standardProtection = rulebook.protection();
    }

    /** Adds a port, or changes the one of that name. Orders that are open must keep the owner that they came in with. */
    public PortRisk set(Port port, boolean hasOpenOrders) {
        PortRisk known = ports.get(port.name());
        checkArgument(
                known == null || !hasOpenOrders || identity(known.port()).equals(identity(port)),
                "port %s has open orders, so its MPID, firm and parent cannot change",
                port.name());
        Member member = add(port.mpid());
        if (known == null) {
            known = new PortRisk(port, member, standardProtection);
            ports.put(port.name(), known);
        } else {
            portsOfMember.remove(known.member(), known);
            known.set(port, member);
        }
        portsOfMember.put(member, known);
        return known;
    }

    /** Replaces an MPID's limits, and returns the news if that lets it trade again. */
    public Optional<MemberStatusChanged> set(MemberLimits limits) {
        Member member = member(limits.mpid());
        boolean wasOver = member.isOverLimit();
        member.set(limits);
        refreshPorts(member);
        if (member.isOverLimit() && !wasOver) {
            newlyOverLimit.add(member);
        }
        return wasOver && !member.isOverLimit() ? Optional.of(status(member, RAISED)) : Optional.empty();
    }

    public MemberStatusChanged block(String mpid, boolean on) {
        Member member = member(mpid);
        member.block(on);
        return status(member, on ? Member.BLOCKED : UNBLOCKED);
    }

    /** Counts a trade toward the notional limits. Both sides count before either is judged: they may be one MPID's. */
    public void trade(PortRisk buyer, PortRisk seller, long quantity, Price price) {
        buyer.member().fill(Side.BUY, quantity, price.micros());
        seller.member().fill(Side.SELL, quantity, price.micros());
        judge(buyer.member());
        judge(seller.member());
    }

    public void awayFill(PortRisk port, Side side, long quantity, Price price) {
        port.member().fill(side, quantity, price.micros());
        judge(port.member());
    }

    /** Whether an MPID has passed a limit and has not been dealt with. */
    public boolean hasNewlyOverLimit() {
        return !newlyOverLimit.isEmpty();
    }

    /** The news of the next such MPID, whose orders are now to be cancelled. */
    public MemberStatusChanged nextOverLimit() {
        Member member = newlyOverLimit.remove();
        return status(member, requireNonNull(member.refusal()));
    }

    public Stream<String> portsOf(String mpid) {
        return portsOfMember.get(member(mpid)).stream().map(each -> each.port().name());
    }

    public MemberView view(String mpid) {
        return member(mpid).view();
    }

    public List<Member.Saved> save() {
        return members.values().stream().map(Member::save).toList();
    }

    public void restore(Member.Saved saved) {
        Member member = add(saved.limits().mpid());
        member.restore(saved);
        refreshPorts(member);
    }

    private Member add(String mpid) {
        return members.computeIfAbsent(mpid, unused -> new Member(MemberLimits.of(mpid)));
    }

    private Member member(String mpid) {
        Member member = members.get(requireNonNull(mpid, "mpid"));
        if (member == null) {
            throw new IllegalArgumentException("no port has the MPID " + mpid);
        }
        return member;
    }

    private void refreshPorts(Member member) {
        portsOfMember.get(member).forEach(each -> each.set(each.port(), member));
    }

    private void judge(Member member) {
        if (member.judge()) {
            newlyOverLimit.add(member);
        }
    }

    private static MemberStatusChanged status(Member member, Explanation why) {
        return ImmutableMemberStatusChanged.of(why, member.mpid(), member.refusal() == null);
    }

    private static List<String> identity(Port port) {
        return List.of(port.mpid(), port.firm(), port.parent());
    }
}
