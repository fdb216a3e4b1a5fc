package org.nacre.engine.internal;

import org.nacre.book.internal.Book;
import org.nacre.book.internal.BookOrder;
import org.nacre.book.internal.OrderValidation;
import org.nacre.book.internal.Outbox;
import org.nacre.book.internal.RestingOrders;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.internal.ImmutableOrderAccepted;
import org.nacre.model.internal.CancelRequest;

/**
 * Most commands only add an order to a book in which nothing can move, or take one off it. Such a command is whole as soon
 * as the book has changed, so its events need not wait in the outbox. It comes to the same as {@link Exchange#apply}.
 */
final class ShortCut {
    private final Directory<Market> markets;
    private final Directory<PortState> ports;
    private final RestingOrders restingOrders;
    private final Outbox outbox;

    ShortCut(Directory<Market> markets, Directory<PortState> ports, RestingOrders restingOrders, Outbox outbox) {
        this.markets = markets;
        this.ports = ports;
        this.restingOrders = restingOrders;
        this.outbox = outbox;
    }

    /** Applies a command and delivers its events, or changes nothing and returns false. The outbox must be idle. */
    boolean take(Command command) {
        return command instanceof NewOrder order
                ? enter(order)
                : command instanceof Cancel cancel && cancel(cancel.orderId());
    }

    private boolean enter(NewOrder order) {
        Market market = markets.find(order.symbol());
        PortState port = ports.find(order.port());
        if (market == null
                || port == null
                || !market.book.isStill()
                || !market.isRoutine(order, port)
                || market.isOpen(order.id())) {
            return false;
        }
        market.book.join(order, 0, port.orders());
        outbox.deliver(ImmutableOrderAccepted.of(OrderValidation.ACCEPTED, order), Book.joined(order, 0));
        return true;
    }

    private boolean cancel(long id) {
        BookOrder order = restingOrders.find(id);
        if (order == null || !order.book().isStill()) {
            return false;
        }
        outbox.deliver(order.book().takeOff(order, CancelRequest.USER.cause()));
        return true;
    }
}
