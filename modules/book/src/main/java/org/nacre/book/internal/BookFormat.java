package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.nacre.model.internal.OrderFormat;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;

/** A book in a snapshot: the outside market, then every piece in the order of its ladder. */
public final class BookFormat {
    private BookFormat() {}

    public static void write(StateWriter out, Book book) {
        for (BookSide side : List.of(book.bids, book.offers)) {
            out.number(side.away);
            out.number(side.awaySize);
            out.number(side.band);
        }
        out.flag(book.offers.shortSaleRestricted);
        book.pieces().forEachOrdered(piece -> {
            out.flag(true);
            out.number(piece.size);
            out.flag(piece.isReserve());
            if (piece.isReserve()) {
                out.number(piece.order().id());
            } else {
                write(out, piece.order());
            }
        });
        out.flag(false);
    }

    private static void write(StateWriter out, BookOrder order) {
        OrderFormat.write(out, order);
        out.number(order.timestamp - order.turn());
        out.number(order.limit - order.working());
        out.number(order.limit - order.display());
        out.number(order.limit - order.cap());
        Placement placement = order.placement;
        out.flag(placement != null && placement.inPostOnlyPriceProcess);
        out.optional(Optional.ofNullable(placement == null ? null : placement.protection), protection -> {
            out.number(protection.key());
            out.number(protection.referenceMicros());
        });
    }

    public static void read(StateReader in, Book book, OrderFormat.Factory factory) {
        for (BookSide side : List.of(book.bids, book.offers)) {
            side.setAway(in.number(), in.number());
            side.band = in.number();
        }
        book.offers.shortSaleRestricted = in.flag();
        book.mayBeUnsettled = true;
        in.list(() -> {
            int size = in.count();
            if (in.flag()) {
                BookOrder order = (BookOrder) requireNonNull(book.ledger.find(in.number()), "a reserve has no order");
                order.own.addReserve(order, size);
            } else {
                BookOrder order = readOrder(in, book, factory);
                order.own.addFront(order, size, false);
            }
        });
    }

    private static BookOrder readOrder(StateReader in, Book book, OrderFormat.Factory factory) {
        BookOrder order = (BookOrder) OrderFormat.read(in, factory, book.ledger);
        order.setTurn(order.timestamp - in.number());
        order.price(order.limit - in.number(), order.limit - in.number(), order.limit - in.number());
        if (in.flag()) {
            order.placement().inPostOnlyPriceProcess = true;
        }
        if (in.flag()) {
            order.placement().protection = OptionPriceProtection.of(in.number(), in.number());
        }
        return order;
    }
}
