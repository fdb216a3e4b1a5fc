package org.nacre.session.internal;

import java.util.List;
import org.nacre.model.Phase;
import org.nacre.model.Reason;
import org.nacre.model.event.internal.ImmutableOrderQueued;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.Matching;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.PriceChecks;
import org.nacre.model.internal.PriceGuard;
import org.nacre.model.internal.Rules;

/** Where one symbol's orders go in each phase: to the queue, to another market, or to the book. */
final class OrderFlow {
    private static final Cause QUEUED = new Cause(Reason.NOT_OPEN, Rules.OPENING, "it waits for the opening");
    private static final Cause QUEUED_IN_HALT =
            new Cause(Reason.HALTED, Rules.REOPENING, "it waits for the re-opening");

    final OrderQueue queue = new OrderQueue();
    final Router router;
    private final Venue venue;
    private final Ledger ledger;
    private final Matching book;
    private final PriceChecks risk;

    OrderFlow(Venue venue) {
        this.venue = venue;
        this.ledger = venue.ledger();
        this.book = venue.book();
        this.risk = venue.risk();
        this.router = new Router(venue);
    }

    /** A new, replaced or returned order comes in, or joins the queue. */
    void admit(OpenOrder order, Phase phase) {
        if (phase == Phase.CONTINUOUS) {
            order.hasPassedProtection = true;
            trade(order, risk.collar(order, false));
            return;
        }
        ledger.stamp(order);
        if (!RouteToPrimaryAuction.routeToClose(order, router, venue.clock())) {
            enqueue(order, phase, true);
        }
    }

    /** An order takes what it can, and what is left is routed or placed. */
    void trade(OpenOrder order, PriceGuard collar) {
        if (!book.restIfPlain(order, collar) && book.take(order, collar) && !routeRest(order, collar)) {
            book.place(order, collar);
        }
    }

    private boolean routeRest(OpenOrder order, PriceGuard collar) {
        return order.instructions.isRoutable()
                ? OrdinaryRouting.route(order, collar, router, venue)
                : RouteToPrimaryAuction.routeToClose(order, router, venue.clock());
    }

    void enqueue(OpenOrder order, Phase phase, boolean needsChecks) {
        queue.add(order, needsChecks);
        ledger.emit(ImmutableOrderQueued.of(
                order.id(), order.listing.symbol, order.remaining, phase == Phase.HALTED ? QUEUED_IN_HALT : QUEUED));
    }

    /** Takes an order off the book or out of the queue. */
    void withdraw(OpenOrder order) {
        if (order.place == OpenOrder.Place.QUEUE) {
            queue.remove(order);
        } else {
            book.withdraw(order);
        }
    }

    void cancel(OpenOrder order, CancelRequest request) {
        if (order.place == OpenOrder.Place.AWAY) {
            router.cancelOnReturn(order, request);
        } else {
            withdraw(order);
            ledger.cancel(order, request.cause());
        }
    }

    /** The orders that are not away, oldest first. They are all on the book or all in the queue. */
    List<OpenOrder> here(Phase phase) {
        return phase == Phase.CONTINUOUS ? book.resting() : queue.orders();
    }
}
