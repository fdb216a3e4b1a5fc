package org.nacre.session.internal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Destination;
import org.nacre.model.Explanation;
import org.nacre.model.Instrument;
import org.nacre.model.Phase;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.TimeInForce;
import org.nacre.model.command.Halt;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.PhaseChanged;
import org.nacre.model.event.internal.ImmutablePhaseChanged;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.OutsideMarket;

/**
 * One symbol's way through the phases of the day (Rules 2600, 2615). It answers what happens to an order now, and what a
 * moment brings. It moves no order itself: its caller does, into and out of the {@link #queue} and the {@link #router}.
 */
public final class SymbolSession {
    private static final Cause DECLARED = new Cause(
            Reason.ACCEPTED,
            Rules.HOURS,
            "it was declared during the day, and starts in the phase that the clock gives");
    private static final Cause ENTRY = new Cause(Reason.NOT_OPEN, Rules.HOURS, "orders may queue for the opening");
    private static final Cause HALTED = new Cause(Reason.HALTED, Rules.REOPENING, "orders queue for the re-opening");
    private static final Cause OPENED = new Cause(
            Reason.OPENING, Rules.OPENING, "the opening has run, and the waiting orders come in, oldest first");
    private static final Decision QUEUE =
            Decision.of(Decision.Action.QUEUE, new Cause(Reason.NOT_OPEN, Rules.OPENING, "it waits for the opening"));
    private static final Decision QUEUE_IN_HALT = Decision.of(
            Decision.Action.QUEUE, new Cause(Reason.HALTED, Rules.REOPENING, "it waits for the re-opening"));
    private static final Cause AUCTION_OVER = new Cause(
            Reason.UNFILLED,
            Rules.PRIMARY_AUCTION,
            "the primary market's auction did not fill it, and it cannot rest here");
    private static final Cause CANNOT_WAIT = new Cause(
            Reason.UNFILLED, Rules.IOC, "it came back in a halt, and an immediate-or-cancel order cannot wait");

    private final Instrument instrument;
    private final Clock clock;
    private final boolean contingentMayWait;
    private final OrderQueue queue = new OrderQueue();
    private final Router router;
    private HaltStatus halt = HaltStatus.NONE;
    private Phase phase;

    /** A symbol in the phase that the clock gives one with no orders. Many symbols may share the clock. */
    public SymbolSession(Instrument instrument, Rulebook rulebook, Clock clock) {
        this.instrument = instrument;
        this.clock = clock;
        this.contingentMayWait = OrderAcceptance.contingentMayWait(instrument, rulebook);
        this.router = new Router(rulebook);
        boolean closed = clock.isDayOver() || !clock.hasReached(Clock.Stage.ENTRY);
        this.phase = closed ? Phase.CLOSED : clock.hasBegunRegularHours() ? Phase.CONTINUOUS : Phase.PRE_OPEN;
    }

    public Phase phase() {
        return phase;
    }

    public boolean isTrading() {
        return phase == Phase.CONTINUOUS;
    }

    public HaltStatus haltStatus() {
        return halt;
    }

    public OrderQueue queue() {
        return queue;
    }

    public Router router() {
        return router;
    }

    public void restore(Phase savedPhase, HaltStatus savedHalt) {
        phase = savedPhase;
        halt = savedHalt;
    }

    /** Why a new or replaced order is refused at this time, if it is. */
    public @Nullable Explanation check(NewOrder order) {
        return isTrading() ? null : OrderAcceptance.refuse(order, phase, clock, contingentMayWait);
    }

    public boolean mayWait(NewOrder order) {
        return OrderAcceptance.refuse(order, Phase.PRE_OPEN, clock, contingentMayWait) == null;
    }

    /** Where a new or replaced order goes once it has passed its checks. */
    public Decision onReceipt(NewOrder order) {
        Decision auction =
                order.instructions().isPac() ? RouteToPrimaryAuction.onReceipt(order, phase, halt, clock) : null;
        return auction != null ? auction : admit(order);
    }

    /** Where an order goes whose shares have come back from another market. */
    public Decision onReturn(Router.Route route) {
        NewOrder order = route.order().request();
        if (route.cancel().isPresent()) {
            return Decision.cancel(route.cancel().get().cause());
        } else if (route.destination() == Destination.CLOSING
                || (order.isMarket() && order.instructions().isPac())) {
            return Decision.cancel(AUCTION_OVER);
        } else if (phase == Phase.CLOSED) {
            return Decision.cancel(OrderAcceptance.endOfDay(clock));
        }
        return !isTrading() && order.timeInForce() != TimeInForce.RHO ? Decision.cancel(CANNOT_WAIT) : admit(order);
    }

    /** Where an order goes that was here when trading stopped, for a halt or for the day. */
    public Decision onTradingStopped(NewOrder order) {
        Explanation refusal = phase == Phase.CLOSED ? OrderAcceptance.endOfDay(clock) : check(order);
        return refusal == null ? QUEUE_IN_HALT : Decision.cancel(refusal);
    }

    /** Whether what an order cannot trade on the book may go elsewhere, so that {@link #afterTaking} must be asked. */
    public boolean mayRouteRest(NewOrder order) {
        return order.instructions().isRoutable() || RouteToPrimaryAuction.goesToClose(order, clock);
    }

    public Decision afterTaking(OpenOrder rest, Collar collar, OutsideMarket outside) {
        return rest.request().instructions().isRoutable()
                ? OrdinaryRouting.decide(rest, collar, outside)
                : RouteToPrimaryAuction.route(rest.request(), Destination.CLOSING);
    }

    /** The news of a symbol that was declared during the day. */
    public PhaseChanged declared() {
        return ImmutablePhaseChanged.of(DECLARED, instrument.symbol(), phase);
    }

    /** The clock has reached a scheduled time, or a Level 3 halt has ended the day. An opening may now be due too. */
    public Optional<PhaseChanged> followClock() {
        if (clock.isDayOver()) {
            return enter(Phase.CLOSED, OrderAcceptance.endOfDay(clock));
        } else if (clock.stage() == Clock.Stage.ENTRY) {
            return halt.active() ? enter(Phase.HALTED, HALTED) : enter(Phase.PRE_OPEN, ENTRY);
        }
        return Optional.empty();
    }

    public Optional<PhaseChanged> halt(Halt command) {
        halt = halt.after(command);
        return phase == Phase.CLOSED ? Optional.empty() : enter(Phase.HALTED, HALTED);
    }

    public Optional<PhaseChanged> resume() {
        halt = HaltStatus.NONE;
        return phase == Phase.HALTED && !clock.hasBegunRegularHours() ? enter(Phase.PRE_OPEN, ENTRY) : Optional.empty();
    }

    public boolean isOpeningDue() {
        return !isTrading() && phase != Phase.CLOSED && !halt.active() && clock.hasBegunRegularHours();
    }

    /** Whether an opening that is due can run: it has a price, or needs none. */
    public boolean canOpen(OutsideMarket outside) {
        return instrument.isOption() || OpeningProcess.hasPrice(outside) || !queue.overlaps();
    }

    /** Begins continuous trading, when an opening is due. */
    public PhaseChanged open() {
        return enter(Phase.CONTINUOUS, OPENED).orElseThrow();
    }

    /** An option series has no opening match: its queue just goes to the book. */
    public OpeningProcess openingMatch(List<OpeningProcess.Entrant> queued, OutsideMarket outside) {
        return new OpeningProcess(queued, outside, !instrument.isOption());
    }

    private Decision admit(NewOrder order) {
        if (isTrading()) {
            return Decision.BOOK;
        } else if (RouteToPrimaryAuction.goesToClose(order, clock)) {
            return RouteToPrimaryAuction.route(order, Destination.CLOSING);
        }
        return phase == Phase.HALTED ? QUEUE_IN_HALT : QUEUE;
    }

    private Optional<PhaseChanged> enter(Phase next, Explanation why) {
        boolean changes = next != phase;
        phase = next;
        return changes ? Optional.of(ImmutablePhaseChanged.of(why, instrument.symbol(), next)) : Optional.empty();
    }
}
