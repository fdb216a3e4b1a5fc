package org.nacre.book;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.book.internal.Book;
import org.nacre.book.internal.LiveBookView;
import org.nacre.book.internal.OrderEntry;
import org.nacre.model.Explanation;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.model.event.Event;
import org.nacre.model.event.internal.ImmutableChangeRefused;
import org.nacre.model.event.internal.ImmutableOrderRejected;
import org.nacre.model.internal.Account;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.Listing;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Outbox;
import org.nacre.model.internal.PriceGuard;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.check.Require;
import org.nacre.model.view.BookView;
import org.nacre.model.view.OrderView;

/**
 * One symbol's book on its own: always in continuous trading, with no risk checks and no routing. It matches, slides,
 * pegs and settles as it does inside the engine, and gives the same events.
 *
 * <pre>{@code
 * OrderBook book = OrderBook.of(Instrument.equity("XYZ"), Rulebook.standard(), System.out::println);
 * book.submit(NewOrder.limit(1, "XYZ", Side.SELL, 100, Price.parse("10.00")));
 * }</pre>
 *
 * <p>Use it on one thread. Ports need no declaring: a port's name is its identity for self-trade prevention.
 */
public final class OrderBook {
    private static final Cause NO_ROUTING =
            new Cause(Reason.INCOMPATIBLE, Rules.ROUTING, "a book on its own cannot route");

    private final Map<String, Account> accounts = new HashMap<>();
    private final Instrument instrument;
    private final Outbox outbox;
    private final Ledger ledger;
    private final Book book;
    private final OrderEntry.Desk desk = new ContinuousTrading();
    private final OrderEntry entry;

    private OrderBook(Instrument instrument, Rulebook rulebook, Consumer<? super Event> listener) {
        this.instrument = instrument;
        outbox = new Outbox(requireNonNull(listener, "listener"), null);
        ledger = new Ledger(outbox);
        book = new Book(new Listing(instrument), requireNonNull(rulebook, "rulebook"), ledger);
        entry = new OrderEntry(book, desk);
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
            change(cancel.orderId(), order -> desk.cancel(order, CancelRequest.USER));
        } else if (command instanceof Replace replace) {
            change(replace.orderId(), order -> entry.replace(order, replace));
        } else {
            setMarket(requireNonNull(command, "command"));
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
        return Optional.ofNullable(ledger.find(id)).map(OpenOrder::view);
    }

    private void enter(NewOrder order) {
        if (!order.symbol().equals(instrument.symbol())) {
            ledger.emit(ImmutableOrderRejected.of(order, OrderEntry.UNKNOWN_SYMBOL));
        } else if (!accounts.containsKey(order.port()) && !Require.isName(order.port())) {
            ledger.emit(ImmutableOrderRejected.of(order, OrderEntry.UNKNOWN_PORT));
        } else {
            entry.submit(order, accounts.computeIfAbsent(order.port(), name -> new Account(Port.of(name))));
        }
    }

    private void change(long id, Consumer<OpenOrder> change) {
        OpenOrder order = ledger.find(id);
        if (order == null) {
            ledger.emit(ImmutableChangeRefused.of(id, OrderEntry.UNKNOWN_ORDER));
        } else {
            change.accept(order);
        }
    }

    private void setMarket(Command command) {
        boolean ours =
                command instanceof MarketCommand market && market.symbol().equals(instrument.symbol());
        if (ours && command instanceof AwayQuote quote) {
            book.set(quote);
        } else if (ours && command instanceof Bands bands) {
            book.set(bands);
        } else if (ours && command instanceof ShortSaleRestriction restriction) {
            book.set(restriction);
        } else {
            throw new IllegalArgumentException("the book of " + instrument.symbol() + " cannot take " + command);
        }
    }

    private final class ContinuousTrading implements OrderEntry.Desk {
        @Override
        public @Nullable Explanation check(OpenOrder order, long total, long limit) {
            return order.instructions.isRoutable() || order.instructions.isPac() ? NO_ROUTING : null;
        }

        @Override
        public void receive(OpenOrder order) {
            if (book.take(order, PriceGuard.NONE)) {
                book.place(order, PriceGuard.NONE);
            }
        }

        @Override
        public void withdraw(OpenOrder order) {
            book.withdraw(order);
        }

        @Override
        public void cancel(OpenOrder order, CancelRequest request) {
            book.withdraw(order);
            ledger.cancel(order, request.cause());
        }
    }
}
