package org.nacre.session.internal;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Destination;
import org.nacre.model.Explanation;
import org.nacre.model.Phase;
import org.nacre.model.Reason;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.Halt;
import org.nacre.model.event.internal.ImmutablePhaseChanged;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Matching;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.OrderFormat;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One symbol's way through the phases of the day (Rules 2600, 2615). */
public final class SymbolSession {
    private static final Logger LOG = LoggerFactory.getLogger(SymbolSession.class);
    private static final Cause DECLARED =
            new Cause(Reason.ACCEPTED, Rules.HOURS, "it joins the day as the clock stands");
    private static final Cause ENTRY = new Cause(Reason.NOT_OPEN, Rules.HOURS, "orders may queue for the opening");
    private static final Cause HALTED = new Cause(Reason.HALTED, Rules.REOPENING, "orders queue for the re-opening");
    private static final Cause OPENED =
            new Cause(Reason.OPENING, Rules.OPENING, "the opening runs, and releases the queue in time order");

    private final HaltStatus halt = new HaltStatus();
    private final Venue venue;
    private final Clock clock;
    private final Matching book;
    private final OrderFlow flow;
    private Phase phase;

    SymbolSession(Venue venue) {
        this.venue = venue;
        this.clock = venue.clock();
        this.book = venue.book();
        this.flow = new OrderFlow(venue);
        boolean closed = clock.isDayOver() || !clock.hasReached(Clock.Stage.ENTRY);
        this.phase =
                closed ? Phase.CLOSED : clock.hasReached(Clock.Stage.REGULAR_HOURS) ? Phase.CONTINUOUS : Phase.PRE_OPEN;
    }

    public Phase phase() {
        return phase;
    }

    public boolean isTrading() {
        return phase == Phase.CONTINUOUS;
    }

    /** Tells members and the market of a symbol that was declared during the day. */
    public void announce() {
        announce(DECLARED);
    }

    /** Every open order, oldest first. */
    public List<OpenOrder> orders() {
        return Stream.concat(flow.here(phase).stream(), flow.router.orders().stream())
                .sorted(OpenOrder.OLDEST_FIRST)
                .toList();
    }

    /** Why a new or replaced order is refused for who sent it, or when, if it is. */
    public @Nullable Explanation check(OpenOrder order) {
        Explanation refusal = RetailOrders.refuse(order);
        return refusal != null || isTrading() ? refusal : OrderAcceptance.refuse(order, phase, venue);
    }

    /** Queues, routes or trades an order that has passed its checks. */
    public void receive(OpenOrder order) {
        order.retailIdentified = RetailOrders.isIdentified(order);
        if (!order.instructions.isPac() || !RouteToPrimaryAuction.intercept(order, phase, halt, flow.router, venue)) {
            flow.admit(order, phase);
        }
    }

    public void withdraw(OpenOrder order) {
        flow.withdraw(order);
    }

    public void cancel(OpenOrder order, CancelRequest request) {
        flow.cancel(order, request);
    }

    public void fill(OpenOrder order, AwayFill fill) {
        flow.router.fill(order, fill);
    }

    public void takeBack(OpenOrder order) {
        if (flow.router.takeBack(order, phase)) {
            flow.admit(order, phase);
        }
    }

    /** Ends each command: the book settles, or an opening that is due runs if it now can. */
    public void settle() {
        if (isTrading()) {
            book.settle();
        } else if (isOpeningDue() && OpeningProcess.isReady(flow.queue, venue)) {
            open();
        }
    }

    public void forceOpen() {
        if (isOpeningDue()) {
            open();
        }
    }

    public void halt(Halt command) {
        halt.begin(command);
        book.clearAwayQuote();
        if (phase == Phase.CLOSED) {
            return;
        }
        for (OpenOrder order : isTrading() ? leave(Phase.HALTED, HALTED) : List.<OpenOrder>of()) {
            Explanation refusal = OrderAcceptance.refuse(order, Phase.HALTED, venue);
            if (refusal == null) {
                flow.enqueue(order, Phase.HALTED, false);
            } else {
                venue.ledger().cancel(order, refusal);
            }
        }
        enter(Phase.HALTED, HALTED);
        if (RouteToPrimaryAuction.hasReopening(command.isRegulatory(), clock)) {
            flow.here(phase).stream()
                    .filter(RouteToPrimaryAuction::isHere)
                    .forEach(order -> route(order, Destination.REOPENING));
        }
    }

    public void resume() {
        halt.end();
        if (phase == Phase.HALTED && !clock.hasReached(Clock.Stage.REGULAR_HOURS)) {
            enter(Phase.PRE_OPEN, ENTRY);
        }
    }

    void level3Halt() {
        book.clearAwayQuote();
        close();
    }

    /** The clock has reached a scheduled time. */
    void stageBegins() {
        if (clock.isDayOver()) {
            close();
        } else if (clock.stage() == Clock.Stage.ENTRY) {
            enter(halt.active ? Phase.HALTED : Phase.PRE_OPEN, halt.active ? HALTED : ENTRY);
        } else {
            settle();
        }
    }

    void route(OpenOrder order, Destination auction) {
        flow.withdraw(order);
        RouteToPrimaryAuction.send(order, auction, flow.router);
    }

    private boolean isOpeningDue() {
        return !isTrading() && phase != Phase.CLOSED && !halt.active && clock.hasReached(Clock.Stage.REGULAR_HOURS);
    }

    private void open() {
        List<OrderQueue.Waiting> queued = flow.queue.drain();
        OpeningProcess.makeFirstChecks(queued, venue);
        enter(Phase.CONTINUOUS, OPENED);
        OpeningProcess.match(queued, venue);
        for (OrderQueue.Waiting each : queued) {
            if (each.order.remaining > 0) {
                flow.trade(each.order, each.collar);
                book.settle();
            }
        }
    }

    private void close() {
        Cause cause = OrderAcceptance.endOfDay(clock);
        leave(Phase.CLOSED, cause).forEach(order -> venue.ledger().cancel(order, cause));
    }

    /** Empties the book or the queue before the phase changes, since the feed is silent outside continuous trading. */
    private List<OpenOrder> leave(Phase next, Explanation why) {
        List<OpenOrder> orders = flow.here(phase);
        orders.forEach(flow::withdraw);
        enter(next, why);
        return orders;
    }

    private void enter(Phase next, Explanation why) {
        if (next != phase) {
            phase = next;
            announce(why);
        }
    }

    private void announce(Explanation why) {
        LOG.debug("{}: {} is {}", clock.time(), venue.listing().symbol, phase);
        venue.ledger().emit(ImmutablePhaseChanged.of(venue.listing().symbol, phase, why));
        venue.ledger().feed().status(venue.listing(), phase);
    }

    public void write(StateWriter out) {
        out.constant(phase);
        halt.write(out);
        flow.queue.write(out);
        flow.router.write(out);
    }

    public void read(StateReader in, OrderFormat.Factory factory) {
        phase = in.constant(Phase.class);
        halt.read(in);
        flow.queue.read(in, factory, venue.ledger());
        flow.router.read(in, factory);
    }
}
