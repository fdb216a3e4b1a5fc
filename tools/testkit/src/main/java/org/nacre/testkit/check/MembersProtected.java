package org.nacre.testkit.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nacre.model.OrderLimits;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Command;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.Trade;
import org.nacre.model.view.MemberView;
import org.nacre.testkit.shadow.Order;
import org.nacre.testkit.shadow.Prices;
import org.nacre.testkit.shadow.Shadow;
import org.nacre.testkit.shadow.Walk;

/**
 * The member protections hold (Rules 2614(f), 2618(a), Regulation SHO Rule 201): self-trade prevention acts exactly when
 * it should, a restricted short sale takes only above the bid, and no limit or block is passed.
 */
final class MembersProtected extends Checker {
    private final Map<String, Member> members = new HashMap<>();
    private final Set<Member> changed = new LinkedHashSet<>();

    @Override
    void begin(Command command) {
        if (command instanceof SetMemberLimits set) {
            member(set.limits().mpid()).setLimits(set.limits());
        } else if (command instanceof MassCancel mass) {
            member(mass.mpid()).apply(mass.action());
        }
    }

    @Override
    void judge(Event event, Shadow shadow) {
        Walk walk = shadow.walk;
        if (event instanceof Trade trade) {
            Order buy = shadow.order(trade, Side.BUY);
            Order sell = shadow.order(trade, Side.SELL);
            if (walk != null) {
                require(!buy.mustNotTradeWith(sell), "self-trade prevention should have acted: %s", trade);
                Price bound = walk.shortSaleBound;
                require(!Prices.beyond(Side.SELL, trade.price(), bound), "a short sale below %s: %s", bound, trade);
            }
            count(trade.quantity(), trade.price(), buy, sell);
        } else if (Shadow.isPrevention(event)) {
            Order order = shadow.order(((OrderEvent) event).orderId());
            require(walk != null && walk.prevented.contains(order), "no self-trade was due: %s", event);
        } else {
            requireNoneToPrevent(walk);
        }
        if (event instanceof OrderFilledAway fill) {
            count(fill.quantity(), fill.price(), shadow.order(fill.orderId()));
        } else if (event instanceof OrderAccepted accepted) {
            NewOrder order = accepted.order();
            requireAllowed(event, shadow.port(order.port()), order.quantity(), order.price());
        } else if (event instanceof OrderReplaced replace && !replace.isTimestampKept()) {
            Port port = shadow.port(shadow.order(replace.orderId()).sent.port());
            requireAllowed(event, port, replace.quantity(), replace.price());
        }
    }

    @Override
    void judge(Step step, Shadow shadow) {
        requireNoneToPrevent(shadow.walk);
        if (step.command() instanceof MassCancel mass
                && (mass.action() == MassCancel.Action.CANCEL || mass.action() == MassCancel.Action.CANCEL_AND_BLOCK)) {
            requireNoOrders(mass.mpid(), shadow);
        }
        for (Member member : changed) {
            MemberView view = step.engine().member(member.mpid);
            require(member.agreesWith(view), "%s, but the engine has %s", member, view);
            if (member.isOverLimit()) {
                requireNoOrders(member.mpid, shadow);
            }
        }
        changed.clear();
    }

    private void requireNoneToPrevent(@Nullable Walk walk) {
        if (walk != null) {
            require(walk.prevented.isEmpty(), "self-trade prevention should have acted on %s", walk.prevented);
        }
    }

    private void requireAllowed(Event event, Port port, long quantity, Optional<Price> price) {
        Member member = members.computeIfAbsent(port.mpid(), Member::new);
        require(!member.blocked && !member.isOverLimit(), "%s: %s", member, event);
        for (OrderLimits limits : List.of(port.limits(), member.limits.perOrder())) {
            boolean within = quantity <= limits.maxShares().orElse(quantity)
                    && !Member.exceeds(Member.notional(quantity, price.orElse(Price.ZERO)), limits.maxNotional());
            require(within, "%s allows only %s: %s", port.name(), limits, event);
        }
    }

    private void requireNoOrders(String mpid, Shadow shadow) {
        for (Order order : shadow.orders.values()) {
            require(order.open == 0 || !order.port.mpid().equals(mpid), "%s of %s should be cancelled", order, mpid);
        }
    }

    /** Both sides are counted before a limit is tested, since a member's trade with itself nets to nothing. */
    private void count(long quantity, Price price, Order... parties) {
        for (Order order : parties) {
            member(order.port.mpid()).count(order.side, Member.notional(quantity, price));
        }
        for (Order order : parties) {
            member(order.port.mpid()).testLimits();
        }
    }

    private Member member(String mpid) {
        Member member = members.computeIfAbsent(mpid, Member::new);
        changed.add(member);
        return member;
    }
}
