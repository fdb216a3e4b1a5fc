package org.nacre.testkit;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.nacre.model.Destination;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rule;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.CancelPending;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.MemberStatusChanged;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderQueued;
import org.nacre.model.event.OrderRefilled;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.OrderRested;
import org.nacre.model.event.OrderReturned;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.PhaseChanged;
import org.nacre.model.event.WalkStopped;
import org.nacre.model.event.internal.ImmutableCancelPending;
import org.nacre.model.event.internal.ImmutableChangeRefused;
import org.nacre.model.event.internal.ImmutableMemberStatusChanged;
import org.nacre.model.event.internal.ImmutableOrderAccepted;
import org.nacre.model.event.internal.ImmutableOrderCancelled;
import org.nacre.model.event.internal.ImmutableOrderDecremented;
import org.nacre.model.event.internal.ImmutableOrderFilledAway;
import org.nacre.model.event.internal.ImmutableOrderMoved;
import org.nacre.model.event.internal.ImmutableOrderQueued;
import org.nacre.model.event.internal.ImmutableOrderRefilled;
import org.nacre.model.event.internal.ImmutableOrderRejected;
import org.nacre.model.event.internal.ImmutableOrderReplaced;
import org.nacre.model.event.internal.ImmutableOrderRested;
import org.nacre.model.event.internal.ImmutableOrderReturned;
import org.nacre.model.event.internal.ImmutableOrderRouted;
import org.nacre.model.event.internal.ImmutablePhaseChanged;
import org.nacre.model.event.internal.ImmutableWalkStopped;

/**
 * Makes single events, to unit-test a listener with no engine.
 *
 * <pre>{@code
 * NewOrder sell = NewOrder.limit(1, "XYZ", Side.SELL, 300, Price.parse("10.00")).withPort("A");
 * NewOrder buy = NewOrder.market(2, "XYZ", Side.BUY, 100);
 * listener.accept(Events.rested(sell));
 * listener.accept(Events.trade(sell, buy).id(7).build());
 * }</pre>
 *
 * <p>An event takes its id, port, symbol and shares from the order given, as though none of it had traded. It has a true
 * reason, but cites no rule and has no figures. For all that a real engine says, use {@link Scenarios#events}.
 */
public final class Events {
    private Events() {}

    /** Returns a maker of a trade between an order that was resting and one that came to it. */
    public static TradeMaker trade(NewOrder resting, NewOrder incoming) {
        return new TradeMaker(resting, incoming);
    }

    /** Returns the order's acceptance. */
    public static OrderAccepted accepted(NewOrder order) {
        return ImmutableOrderAccepted.of(because(Reason.ACCEPTED), order);
    }

    /** Returns the order's rejection. */
    public static OrderRejected rejected(NewOrder order, Reason reason) {
        return ImmutableOrderRejected.of(because(reason), order);
    }

    /** Returns that a limit order rests at its limit, showing as much as its instructions say. */
    public static OrderRested rested(NewOrder order) {
        return rested(order, limit(order), limit(order), Reason.AT_LIMIT);
    }

    /** Returns that an order rests at these prices. A hidden order's display price is ignored. */
    public static OrderRested rested(NewOrder order, Price working, Price display, Reason reason) {
        return ImmutableOrderRested.builder()
                .explanation(because(reason))
                .orderId(order.id())
                .port(order.port())
                .symbol(order.symbol())
                .workingPrice(Optional.of(working))
                .displayPrice(Optional.of(display).filter(price -> shown(order) > 0))
                .open(order.quantity())
                .shown(shown(order))
                .build();
    }

    /** Returns that a resting order has moved from one price to another, where it works and is displayed. */
    public static OrderMoved moved(NewOrder order, Price from, Price to, Reason reason) {
        checkArgument(!from.equals(to), "a move needs two prices, not %s twice", to);
        return ImmutableOrderMoved.builder()
                .from(rested(order, to, to, reason))
                .advance((to.compareTo(from) > 0) == (order.side() == Side.BUY))
                .timestampKept(false)
                .build();
    }

    /** Returns that a reserve order, with so many shares left, has topped up its displayed part. */
    public static OrderRefilled refilled(NewOrder order, long open) {
        return ImmutableOrderRefilled.builder()
                .from(rested(order, limit(order), limit(order), Reason.REFILL))
                .open(open)
                .shown(Math.min(open, shown(order)))
                .build();
    }

    /** Returns that the order waits for the opening. */
    public static OrderQueued queued(NewOrder order) {
        return ImmutableOrderQueued.of(
                because(Reason.NOT_OPEN), order.id(), order.port(), order.symbol(), order.quantity());
    }

    /** Returns that the order was cancelled with so many shares left. */
    public static OrderCancelled cancelled(NewOrder order, long left, Reason reason) {
        return ImmutableOrderCancelled.of(because(reason), order.id(), order.port(), order.symbol(), left);
    }

    /** Returns that self-trade prevention took so many shares off the order. */
    public static OrderDecremented decremented(NewOrder order, long shares) {
        checkArgument(
                shares > 0 && shares < order.quantity(), "%s shares cannot come off %s and leave some", shares, order);
        return ImmutableOrderDecremented.of(
                because(Reason.SELF_TRADE),
                order.id(),
                order.port(),
                order.symbol(),
                shares,
                order.quantity() - shares);
    }

    /** Returns that the order has this total and limit now. It keeps its place if it is no larger and at the same limit. */
    public static OrderReplaced replaced(NewOrder order, long total, Price limit) {
        boolean kept = total <= order.quantity() && order.price().equals(Optional.of(limit));
        return ImmutableOrderReplaced.of(
                because(Reason.USER), order.id(), order.port(), order.symbol(), total, Optional.of(limit), total, kept);
    }

    /** Returns that a cancel or a replace of the order was refused. */
    public static ChangeRefused changeRefused(NewOrder order, Reason reason) {
        return ImmutableChangeRefused.of(
                because(reason), order.id(), reason.equals(Reason.UNKNOWN_ORDER) ? "" : order.port());
    }

    /** Returns that the order left an order within its limit alone. */
    public static WalkStopped walkStopped(NewOrder order, Reason reason) {
        return ImmutableWalkStopped.of(because(reason), order.id(), order.port(), order.symbol());
    }

    /** Returns that all of the order went to another market, at its limit. */
    public static OrderRouted routed(NewOrder order, Destination destination) {
        boolean auction = destination != Destination.IOC;
        return ImmutableOrderRouted.of(
                because(auction ? Reason.PRIMARY_AUCTION : Reason.ROUTING),
                order.id(),
                order.port(),
                order.symbol(),
                order.side(),
                order.quantity(),
                order.price(),
                destination,
                auction && order.instructions().retailIdentification().orElse(false));
    }

    /** Returns that routed shares traded on another market. */
    public static OrderFilledAway filledAway(NewOrder order, long tradeId, long shares, Price price) {
        return ImmutableOrderFilledAway.of(
                because(Reason.ROUTING),
                order.id(),
                order.port(),
                order.symbol(),
                tradeId,
                shares,
                requireNonNull(price, "price"));
    }

    /** Returns that so many routed shares came back. */
    public static OrderReturned returned(NewOrder order, long shares) {
        return ImmutableOrderReturned.of(because(Reason.ROUTING), order.id(), order.port(), order.symbol(), shares);
    }

    /** Returns that a routed order will be cancelled when its shares come back. */
    public static CancelPending cancelPending(NewOrder order) {
        return ImmutableCancelPending.of(because(Reason.USER), order.id(), order.port(), order.symbol());
    }

    /** Returns that a symbol has entered a phase. */
    public static PhaseChanged phaseChanged(String symbol, Phase phase) {
        Reason reason = switch (phase) {
            case PRE_OPEN -> Reason.NOT_OPEN;
            case CONTINUOUS -> Reason.OPENING;
            case HALTED -> Reason.HALTED;
            case CLOSED -> Reason.EXPIRED;
        };
        return ImmutablePhaseChanged.of(because(reason), requireNonNull(symbol, "symbol"), phase);
    }

    /** Returns that a member may send orders again, if the reason is {@link Reason#UNBLOCKED}, or else that it may not. */
    public static MemberStatusChanged memberStatusChanged(String mpid, Reason reason) {
        return ImmutableMemberStatusChanged.of(
                because(reason), requireNonNull(mpid, "mpid"), reason.equals(Reason.UNBLOCKED));
    }

    static Explanation because(Reason reason) {
        return new MadeUp(requireNonNull(reason, "reason"));
    }

    static Price limit(NewOrder order) {
        return order.price().orElseThrow(() -> new IllegalArgumentException("a market order cannot rest: " + order));
    }

    private static long shown(NewOrder order) {
        Instructions instructions = order.instructions();
        return instructions.isHidden() || instructions.peg().isPresent()
                ? 0
                : Math.min(order.quantity(), instructions.floor().orElse(order.quantity()));
    }

    private record MadeUp(Reason reason) implements Explanation, Rule {
        @Override
        public Rule rule() {
            return this;
        }

        @Override
        public Map<String, BigDecimal> figures() {
            return Map.of();
        }

        @Override
        public String text() {
            return "made for a test";
        }

        @Override
        public String citation() {
            return "no rule";
        }

        @Override
        public String title() {
            return "No rule";
        }
    }
}
