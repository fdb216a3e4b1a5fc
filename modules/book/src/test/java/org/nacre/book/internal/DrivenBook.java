package org.nacre.book.internal;

import java.util.ArrayList;
import java.util.List;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Rulebook;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.OpenOrder;
import org.nacre.pricing.internal.Collar;

/** A book driven through its verbs, as the engine drives it, with its public feed on. */
final class DrivenBook {
    final List<Event> events = new ArrayList<>();
    final List<FeedMessage> feed = new ArrayList<>();
    final Outbox outbox = new Outbox(this::hear);
    final SharedState shared = SharedState.create(Rulebook.standard(), outbox, true);
    final Book book = new Book(Instrument.equity("XYZ"), shared);
    final PortOrders port = new PortOrders(Port.of(Port.DEFAULT_NAME));

    /** Applies a command. It ignores a replace, an invalid order and the cancel of an order that has gone. */
    void submit(Command command) {
        if (command instanceof NewOrder order && OrderValidation.check(order, false, book) == null) {
            if (book.canRestAsItIs(order)) {
                book.rest(order, 0, port);
            } else {
                book.enter(OpenOrder.of(order, 0, false), port, Collar.NONE);
            }
        } else if (command instanceof Cancel cancel && shared.orders().find(cancel.orderId()) != null) {
            book.cancel(shared.orders().find(cancel.orderId()), CancelRequest.USER.cause());
        } else if (command instanceof MarketCommand) {
            book.apply(command);
        }
        book.settle();
        outbox.deliver();
    }

    private void hear(Object message) {
        if (message instanceof Event event) {
            events.add(event);
        } else {
            feed.add((FeedMessage) message);
        }
    }

    DrivenBook copy() {
        DrivenBook copy = new DrivenBook();
        copy.shared.timestamps().continueFrom(shared.timestamps().last());
        copy.shared.tape().continueFrom(shared.tape().lastId());
        SavedPiece.restore(copy.book, book.outside());
        SavedPiece.of(book).forEach(piece -> {
            if (piece.isReserve()) {
                SavedPiece.restoreReserve(copy.book, piece.order().id(), piece.size());
            } else {
                piece.restore(copy.book, copy.port);
            }
        });
        copy.shared.feed().continueFrom(shared.feed().position(), copy.shared.orders());
        return copy;
    }
}
