package org.nacre.book;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.book.internal.Book;
import org.nacre.book.internal.BookOrder;
import org.nacre.book.internal.CancelReplace;
import org.nacre.book.internal.LiveBookView;
import org.nacre.book.internal.OrderValidation;
import org.nacre.book.internal.Outbox;
import org.nacre.book.internal.PortOrders;
import org.nacre.book.internal.RestingOrders;
import org.nacre.book.internal.SharedState;
import org.nacre.model.Explanation;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.model.event.Event;
import org.nacre.model.event.internal.ImmutableOrderAccepted;
import org.nacre.model.event.internal.ImmutableOrderRejected;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.check.Require;
import org.nacre.model.view.BookView;
import org.nacre.model.view.OrderView;
import org.nacre.pricing.internal.Collar;

/**
 * One symbol's book on its own: always in continuous trading, with no risk checks and no routing. It is the book that the
 * engine uses, so it matches, slides and pegs in the same way and gives the same events.
 *
 * <pre>{@code
 * OrderBook book = OrderBook.of(Instrument.equity("XYZ"), Rulebook.standard(), System.out::println);
 * book.submit(NewOrder.limit(1, "XYZ", Side.SELL, 100, Price.parse("10.00")));
 * book.submit(NewOrder.limit(2, "XYZ", Side.BUY, 100, Price.parse("10.00"))); // prints a trade
 * }</pre>
 *
 * <p>Use it on one thread. Ports need no declaring: a port's name is its identity for self-trade prevention.
 */
public final class OrderBook {
    private static final Cause NO_ROUTING =
            new Cause(Reason.INCOMPATIBLE, Rules.ROUTING, "a book on its own cannot route");

    private final Map<String, PortOrders> ports = new HashMap<>();
    private final Outbox outbox;
    private final RestingOrders resting;
    private final Book book;

    private OrderBook(Instrument instrument, Rulebook rulebook, Consumer<? super Event> listener) {
        outbox = new Outbox(requireNonNull(listener, "listener"));
        SharedState shared = SharedState.create(requireNonNull(rulebook, "rulebook"), outbox, false);
        resting = shared.orders();
        book = new Book(instrument, shared);
    }

    /** Returns an empty book. The listener gets each command's events once that command has been applied whole. */
    public static OrderBook of(Instrument instrument, Rulebook rulebook, Consumer<? super Event> listener) {
        return new OrderBook(instrument, rulebook, listener);
    }

    /**
     * Applies a {@link NewOrder}, {@link Cancel}, {@link Replace}, {@link AwayQuote}, {@link Bands} or {@link ShortSaleRestriction}.
     *
     * @throws IllegalArgumentException before any change, for another kind of command, or market data that does not fit
     */
    public void submit(Command command) {
        if (command instanceof NewOrder order) {
            enter(order);
        } else if (command instanceof Cancel cancel) {
            find(cancel.orderId()).ifPresent(order -> book.cancel(order, CancelRequest.USER.cause()));
        } else if (command instanceof Replace replace) {
            find(replace.orderId()).ifPresent(order -> replace(order, replace));
        } else {
            book.apply(requireNonNull(command, "command"));
        }
        book.settle();
        outbox.deliver();
    }

    /** Returns a live view of the book. */
    public BookView view() {
        return new LiveBookView(book);
    }

    /** Returns an order as it stands, if it is open. */
    public Optional<OrderView> order(long id) {
        return Optional.ofNullable(resting.find(id)).map(BookOrder::view);
    }

    private void enter(NewOrder order) {
        Explanation refusal = check(order);
        if (refusal != null) {
            outbox.add(ImmutableOrderRejected.of(refusal, order));
            return;
        }
        outbox.add(ImmutableOrderAccepted.of(OrderValidation.ACCEPTED, order));
        receive(order, 0);
    }

    private @Nullable Explanation check(NewOrder order) {
        if (!order.symbol().equals(book.symbol())) {
            return OrderValidation.UNKNOWN_SYMBOL;
        } else if (!ports.containsKey(order.port()) && !Require.isName(order.port())) {
            return OrderValidation.UNKNOWN_PORT;
        }
        Explanation refusal = OrderValidation.check(order, resting.find(order.id()) != null, book);
        boolean routed =
                order.instructions().isRoutable() || order.instructions().isPac();
        return refusal == null && routed ? NO_ROUTING : refusal;
    }

    private void replace(BookOrder order, Replace request) {
        CancelReplace replace = CancelReplace.judge(order.asValue(), request, book);
        if (book.replace(order, replace)) {
            receive(replace.order(), replace.filled());
        }
    }

    private void receive(NewOrder order, int filled) {
        if (book.canRestAsItIs(order)) {
            book.rest(order, filled, port(order));
        } else {
            book.enter(OpenOrder.of(order, filled, false), port(order), Collar.NONE);
        }
    }

    private PortOrders port(NewOrder order) {
        return ports.computeIfAbsent(order.port(), name -> new PortOrders(Port.of(name)));
    }

    private Optional<BookOrder> find(long id) {
        BookOrder order = resting.find(id);
        if (order == null) {
            outbox.add(OrderValidation.unknownOrder(id));
        }
        return Optional.ofNullable(order);
    }
}
