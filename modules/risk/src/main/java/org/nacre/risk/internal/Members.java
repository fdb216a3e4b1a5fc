package org.nacre.risk.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.MemberLimits;
import org.nacre.model.Port;
import org.nacre.model.PriceProtection;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.MassCancel;
import org.nacre.model.event.internal.ImmutableMemberStatusChanged;
import org.nacre.model.internal.Account;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Directory;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.SettingsFormat;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;
import org.nacre.model.view.MemberView;

/** The ports and their MPIDs, with the protections of Rule 2618(a) that cover all of an MPID's orders. */
public final class Members {
    /** Cancels orders wherever they are, and then lets their books settle. */
    public interface Canceller {
        void cancelAll(List<OpenOrder> orders, CancelRequest request);
    }

    private static final Cause UNBLOCKED =
            new Cause(Reason.UNBLOCKED, Rules.RISK_SETTINGS, "the MPID's block was lifted");
    private static final Cause RAISED =
            new Cause(Reason.UNBLOCKED, Rules.RISK_SETTINGS, "the MPID's notional limit was raised");

    private final Directory<MemberAccount> accounts = new Directory<>();
    private final Map<String, Member> members = new LinkedHashMap<>();
    private final ArrayDeque<Member> newlyOverLimit = new ArrayDeque<>();
    private final PriceProtection standardProtection;
    private final Ledger ledger;
    private final Canceller canceller;

    public Members(Rulebook rulebook, Ledger ledger, Canceller canceller) {
        this.standardProtection = rulebook.protection();
        this.ledger = ledger;
        this.canceller = canceller;
        set(Port.of(Port.DEFAULT_NAME));
    }

    public @Nullable Account account(String port) {
        return accounts.find(port);
    }

    public List<Port> ports() {
        return accounts.all().stream().map(account -> account.port).collect(toImmutableList());
    }

    public MemberView view(String mpid) {
        return member(mpid).view();
    }

    public void set(Port port) {
        MemberAccount account = accounts.find(port.name());
        if (account != null && !identity(account.port).equals(identity(port))) {
            checkArgument(
                    ledger.findAll(order -> order.account == account).isEmpty(),
                    "port %s has open orders, so its MPID, firm and parent cannot change",
                    port.name());
        }
        Member member = members.computeIfAbsent(port.mpid(), Member::new);
        if (account == null) {
            accounts.add(port.name(), new MemberAccount(port, member, standardProtection));
        } else {
            account.port = port;
            account.member = member;
            account.refresh(standardProtection);
        }
    }

    public void set(MemberLimits limits) {
        Member member = member(limits.mpid());
        boolean wasOver = member.isOverLimit();
        member.set(limits);
        accounts.all().stream()
                .filter(account -> account.member == member)
                .forEach(account -> account.refresh(standardProtection));
        if (member.isOverLimit() && !wasOver) {
            newlyOverLimit.add(member);
        } else if (wasOver && !member.isOverLimit()) {
            announce(member, RAISED);
        }
    }

    public void massCancel(MassCancel command) {
        Member member = member(command.mpid());
        MassCancel.Action action = command.action();
        if (action != MassCancel.Action.CANCEL) {
            member.blocked = action != MassCancel.Action.UNBLOCK;
            announce(member, member.blocked ? Member.BLOCKED : UNBLOCKED);
        }
        if (action == MassCancel.Action.CANCEL || action == MassCancel.Action.CANCEL_AND_BLOCK) {
            cancelAll(member, CancelRequest.MASS_CANCEL);
        }
    }

    /** Counts a trade toward the notional limits. Both sides count before either is judged: they may be one MPID's. */
    public void trade(OpenOrder buy, OpenOrder sell, int quantity, long priceMicros) {
        Member buyer = MemberAccount.of(buy).member;
        Member seller = MemberAccount.of(sell).member;
        buyer.fill(Side.BUY, quantity, priceMicros);
        seller.fill(Side.SELL, quantity, priceMicros);
        judge(buyer);
        judge(seller);
    }

    public void fill(OpenOrder order, AwayFill fill) {
        Member member = MemberAccount.of(order).member;
        member.fill(order.side, (int) fill.quantity(), fill.price().micros());
        judge(member);
    }

    private void judge(Member member) {
        boolean wasOver = member.isOverLimit();
        member.judge();
        if (member.isOverLimit() && !wasOver) {
            newlyOverLimit.add(member);
        }
    }

    /** Once a command has finished, cancels the orders of each MPID that it took past a limit. That may take others past. */
    public void enforceLimits() {
        if (!newlyOverLimit.isEmpty()) {
            cancelThoseOverLimit();
        }
    }

    private void cancelThoseOverLimit() {
        while (!newlyOverLimit.isEmpty()) {
            Member member = newlyOverLimit.remove();
            announce(member, requireNonNull(member.refusal()));
            cancelAll(member, CancelRequest.RISK_LIMIT);
        }
    }

    private void cancelAll(Member member, CancelRequest request) {
        canceller.cancelAll(ledger.findAll(order -> MemberAccount.of(order).member == member), request);
    }

    private void announce(Member member, Explanation why) {
        ledger.emit(ImmutableMemberStatusChanged.of(member.limits().mpid(), member.refusal() == null, why));
    }

    private Member member(String mpid) {
        Member member = members.get(requireNonNull(mpid, "mpid"));
        if (member == null) {
            throw new IllegalArgumentException("no port has the MPID " + mpid);
        }
        return member;
    }

    private static List<String> identity(Port port) {
        return List.of(port.mpid(), port.firm(), port.parent());
    }

    public void write(StateWriter out) {
        out.list(members.values(), member -> member.write(out));
        out.list(ports(), port -> SettingsFormat.write(out, port));
    }

    public void read(StateReader in) {
        in.list(() -> {
            Member member = Member.read(in);
            members.put(member.limits().mpid(), member);
        });
        in.list(() -> set(SettingsFormat.readPort(in)));
    }
}
