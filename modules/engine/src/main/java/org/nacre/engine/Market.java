package org.nacre.engine;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.nacre.book.internal.Book;
import org.nacre.book.internal.BookFormat;
import org.nacre.book.internal.OrderEntry;
import org.nacre.model.Explanation;
import org.nacre.model.Instrument;
import org.nacre.model.Rulebook;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.ForceOpen;
import org.nacre.model.command.Halt;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.MarketCommand;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.Resume;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.model.internal.Account;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.Listing;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.OrderFormat;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;
import org.nacre.risk.internal.Members;
import org.nacre.risk.internal.SymbolRisk;
import org.nacre.session.internal.SymbolSession;
import org.nacre.session.internal.TradingDay;

/**
 * One symbol's book, risk checks and session, wired together. An order travels one way: validate, then session (queue,
 * route or pass), then risk, then book (walk, place, settle).
 */
final class Market extends Listing implements OrderEntry.Desk {
    final Book book;
    final SymbolRisk risk;
    final SymbolSession session;
    private final OrderEntry entry;
    private final Members members;
    private final TradingDay day;

    Market(Instrument instrument, Rulebook rulebook, Ledger ledger, Members members, TradingDay day) {
        super(instrument);
        this.members = members;
        this.day = day;
        book = new Book(this, rulebook, ledger);
        risk = new SymbolRisk(instrument, rulebook, book);
        session = day.add(this, book, risk);
        entry = new OrderEntry(book, this);
    }

    static Market of(OpenOrder order) {
        return (Market) order.listing;
    }

    void submit(NewOrder order, Account account) {
        entry.submit(order, account); // validates, and then calls check and receive
        session.settle();
    }

    @Override
    public @Nullable Explanation check(OpenOrder order, long total, long limit) {
        Explanation refusal = session.check(order);
        return refusal != null ? refusal : risk.check(order, total, limit, session.isTrading());
    }

    @Override
    public void receive(OpenOrder order) {
        session.receive(order); // queues it, routes it, or passes it to the book with its collar
    }

    @Override
    public void withdraw(OpenOrder order) {
        session.withdraw(order);
    }

    @Override
    public void cancel(OpenOrder order, CancelRequest request) {
        session.cancel(order, request);
    }

    @Override
    protected void traded(OpenOrder buy, OpenOrder sell, int quantity, long priceMicros) {
        risk.references().trade(quantity, priceMicros);
        members.trade(buy, sell, quantity, priceMicros);
    }

    void cancel(OpenOrder order) {
        session.cancel(order, CancelRequest.USER);
        session.settle();
    }

    void replace(OpenOrder order, Replace replace) {
        entry.replace(order, replace);
        session.settle();
    }

    void fill(OpenOrder order, AwayFill fill) {
        session.fill(order, fill);
        members.fill(order, fill);
    }

    void takeBack(OpenOrder order) {
        session.takeBack(order);
        session.settle();
    }

    void apply(MarketCommand command) {
        if (command instanceof AwayQuote quote) {
            book.set(quote);
        } else if (command instanceof LastSale sale) {
            risk.references().sale(sale.price(), day.hasBegunRegularHours());
        } else if (command instanceof Bands bands) {
            book.set(bands);
        } else if (command instanceof ShortSaleRestriction restriction) {
            book.set(restriction);
        } else if (command instanceof Halt halt) {
            risk.references().halt(halt);
            session.halt(halt);
        } else if (command instanceof Resume) {
            risk.references().resume();
            session.resume();
        } else if (command instanceof ForceOpen) {
            session.forceOpen();
        } else {
            throw new IllegalArgumentException("unknown command " + command);
        }
        session.settle();
    }

    void write(StateWriter out) {
        BookFormat.write(out, book);
        risk.references().write(out);
        session.write(out);
    }

    void read(StateReader in) {
        OrderFormat.Factory orders = (id, side, instructions, port) -> book.create(
                id, side, instructions, requireNonNull(members.account(port), "an order's port is not declared"));
        BookFormat.read(in, book, orders);
        risk.references().read(in);
        session.read(in, orders);
    }
}
