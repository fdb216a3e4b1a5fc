package org.nacre.engine.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.book.internal.Book;
import org.nacre.book.internal.BookOrder;
import org.nacre.book.internal.CancelReplace;
import org.nacre.book.internal.OrderValidation;
import org.nacre.book.internal.Outbox;
import org.nacre.book.internal.RestingOrders;
import org.nacre.book.internal.SharedState;
import org.nacre.model.Explanation;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.internal.ImmutableChangeRefused;
import org.nacre.model.event.internal.ImmutableOrderAccepted;
import org.nacre.model.event.internal.ImmutableOrderCancelled;
import org.nacre.model.event.internal.ImmutableOrderFilledAway;
import org.nacre.model.event.internal.ImmutableOrderQueued;
import org.nacre.model.event.internal.ImmutableOrderRejected;
import org.nacre.model.event.internal.ImmutableOrderReturned;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.OpenOrder;
import org.nacre.pricing.internal.Collar;
import org.nacre.risk.internal.entry.SymbolRisk;
import org.nacre.session.internal.Decision;
import org.nacre.session.internal.OrderQueue;
import org.nacre.session.internal.RetailOrders;
import org.nacre.session.internal.Router;
import org.nacre.session.internal.SymbolSession;

/**
 * The way of an order in one symbol. The session and the risk checks are asked, and what they decide is carried out here.
 * No part calls another: each answers, and returns.
 */
public final class Market {
    public final Book book;
    public final SymbolRisk risk;
    public final SymbolSession session;

    private final SharedState shared;
    private final Outbox outbox;
    private final RestingOrders restingOrders;
    private final HeldOrders held;
    private final Directory<PortState> ports;

    Market(
            Book book,
            SymbolRisk risk,
            SymbolSession session,
            SharedState shared,
            HeldOrders held,
            Directory<PortState> ports) {
        this.book = book;
        this.risk = risk;
        this.session = session;
        this.shared = shared;
        this.outbox = shared.outbox();
        this.restingOrders = shared.orders();
        this.held = held;
        this.ports = ports;
    }

    void enter(NewOrder order, PortState port) {
        if (isRoutine(order, port) && !isOpen(order.id())) {
            outbox.add(ImmutableOrderAccepted.of(OrderValidation.ACCEPTED, order));
            book.rest(order, 0, port.orders());
        } else {
            checkAndReceive(order, port);
        }
    }

    /** Most orders just join the book. Each module can tell that quickly, and then has nothing more to say. */
    boolean isRoutine(NewOrder order, PortState port) {
        return session.isTrading()
                && book.canRestAsItIs(order)
                && book.isShortOfNbbo(order)
                && risk.isInsideAnyCollar(order)
                && port.risk().check(order) == null;
    }

    private void checkAndReceive(NewOrder order, PortState port) {
        Explanation refusal = OrderValidation.check(order, isOpen(order.id()), book);
        refusal = refusal != null ? refusal : RetailOrders.check(order, port.port());
        refusal = refusal != null ? refusal : check(order, port);
        if (refusal != null) {
            outbox.add(ImmutableOrderRejected.of(refusal, order));
        } else {
            outbox.add(ImmutableOrderAccepted.of(OrderValidation.ACCEPTED, order));
            receive(order, 0, port);
        }
    }

    /** An order that cannot trade yet gets its price checked when it can. */
    private @Nullable Explanation check(NewOrder order, PortState port) {
        Explanation refusal = session.check(order);
        if (session.isTrading() && !book.isShortOfNbbo(order)) {
            refusal = risk.checkPrice(order, port.risk(), book.nationalBestAgainst(order.side()));
        }
        return refusal != null ? refusal : port.risk().check(order);
    }

    /** An order that is new, or replaced and as good as new, has passed its checks. */
    private void receive(NewOrder request, int filled, PortState port) {
        OpenOrder order = OpenOrder.of(request, filled, RetailOrders.isIdentified(request, port.port()));
        admit(order, session.onReceipt(request), port);
    }

    private void admit(OpenOrder order, Decision decision, PortState port) {
        if (decision.action() == Decision.Action.BOOK) {
            trade(order, port, risk.collar(order.request(), false));
        } else {
            divert(order.withTimestamp(shared.timestamps().next()), decision, true);
        }
    }

    /** An order takes what it can from the book. What is left rests, unless the session sends it elsewhere. */
    void trade(OpenOrder order, PortState port, Collar collar) {
        if (!session.mayRouteRest(order.request())) {
            book.enter(order, port.orders(), collar);
            return;
        }
        OpenOrder rest = book.takeOnly(order, port.orders(), collar);
        if (rest != null) {
            Decision decision = session.afterTaking(rest, collar, book.outside());
            if (decision.action() == Decision.Action.BOOK) {
                book.placeOnly(rest, port.orders(), collar);
            } else {
                divert(rest, decision, false);
            }
        }
    }

    /** An order that nothing holds at the moment is queued, routed or cancelled. */
    void divert(OpenOrder order, Decision decision, boolean needsCollar) {
        switch (decision.action()) {
            case QUEUE -> {
                queue(order, needsCollar);
                outbox.add(ImmutableOrderQueued.of(
                        decision.why(), order.id(), order.port(), order.symbol(), order.open()));
            }
            case ROUTE -> {
                held.add(order, this);
                outbox.add(session.router().send(order, decision));
            }
            case CANCEL -> end(order, decision.why());
            case BOOK -> throw new IllegalArgumentException("an order for the book is not diverted");
        }
    }

    void cancel(long id, CancelRequest request) {
        if (session.router().find(id) != null) {
            outbox.add(session.router().cancelOnReturn(id, request));
        } else {
            end(withdraw(id), request.cause());
        }
    }

    void replace(BookOrder resting, Replace request) {
        OpenOrder order = resting.asValue();
        PortState port = portOf(order);
        CancelReplace replace = CancelReplace.judge(order, request, book);
        if (replace.outcome() == CancelReplace.Outcome.COMES_IN_AS_NEW && isRoutine(replace.order(), port)) {
            book.replace(resting, replace);
            book.rest(replace.order(), replace.filled(), port.orders());
        } else if (book.replace(resting, check(replace, port))) {
            receive(replace.order(), replace.filled(), port);
        }
    }

    void replaceHeld(Replace request) {
        OpenOrder order = find(request.orderId());
        if (session.router().find(order.id()) != null) {
            outbox.add(ImmutableChangeRefused.of(Router.AWAY, order.id(), order.port()));
            return;
        }
        CancelReplace replace = check(CancelReplace.judge(order, request, book), portOf(order));
        if (replace.outcome() == CancelReplace.Outcome.CANCELLED) {
            end(withdraw(order.id()), replace.why());
            return;
        }
        outbox.add(replace.event());
        if (replace.outcome() == CancelReplace.Outcome.KEEPS_PLACE) {
            session.queue().reduce(replace.order());
        } else if (replace.outcome() == CancelReplace.Outcome.COMES_IN_AS_NEW) {
            withdraw(order.id());
            receive(replace.order(), replace.filled(), portOf(order));
        }
    }

    private CancelReplace check(CancelReplace replace, PortState port) {
        Explanation refusal =
                replace.outcome() == CancelReplace.Outcome.COMES_IN_AS_NEW ? check(replace.order(), port) : null;
        return refusal == null ? replace : replace.refused(refusal);
    }

    /** Books a fill on another market, and returns the order after it. */
    OpenOrder fillAway(AwayFill fill) {
        OpenOrder order = session.router().fill(fill);
        if (order.open() == 0) {
            held.remove(order);
        }
        outbox.add(ImmutableOrderFilledAway.of(
                Router.FILLED,
                order.id(),
                order.port(),
                order.symbol(),
                shared.tape().nextId(),
                fill.quantity(),
                fill.price()));
        return order;
    }

    void takeBack(long id) {
        Router.Route route = session.router().takeBack(id);
        OpenOrder order = route.order();
        held.remove(order);
        outbox.add(ImmutableOrderReturned.of(Router.RETURNED, id, order.port(), order.symbol(), order.open()));
        Decision decision = session.onReturn(route);
        Explanation refusal = decision.action() == Decision.Action.BOOK ? checkPriceOnce(order) : null;
        if (refusal == null) {
            admit(order, decision, portOf(order));
        } else {
            end(order, refusal);
        }
    }

    @Nullable
    Explanation checkPriceOnce(OpenOrder order) {
        return risk.checkPriceOnce(
                order,
                portOf(order).risk(),
                book.nationalBestAgainst(order.request().side()));
    }

    public void queue(OpenOrder order, boolean needsCollar) {
        held.add(order, this);
        session.queue().add(order, needsCollar);
    }

    public void restore(Router.Route route) {
        held.add(route.order(), this);
        session.router().hold(route);
    }

    /** Takes an order off the book or out of the queue, with no event. */
    OpenOrder withdraw(long id) {
        BookOrder resting = restingOrders.find(id);
        if (resting != null) {
            return book.withdraw(resting);
        }
        OpenOrder queued = session.queue().remove(id);
        held.remove(queued);
        return queued;
    }

    /** Empties the queue, and hands each order over, oldest first. */
    void drainQueue(Consumer<OrderQueue.Waiting> taker) {
        for (OrderQueue.Waiting each : session.queue().drain()) {
            held.remove(each.order());
            taker.accept(each);
        }
    }

    /** Cancels an order that nothing holds any more. */
    void end(OpenOrder order, Explanation why) {
        outbox.add(ImmutableOrderCancelled.of(why, order.id(), order.port(), order.symbol(), order.open()));
    }

    /** An order that the session holds. */
    OpenOrder find(long id) {
        OpenOrder queued = session.queue().find(id);
        return queued != null ? queued : requireNonNull(session.router().find(id));
    }

    public boolean isOpen(long id) {
        return restingOrders.find(id) != null || held.marketOf(id) != null;
    }

    PortState portOf(OpenOrder order) {
        return requireNonNull(ports.find(order.port()));
    }
}
