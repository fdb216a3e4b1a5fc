package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.model.internal.OpenOrder;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.OutsideMarket;

/**
 * A piece as a snapshot holds it. A book is restored by giving it its outside market, and then its pieces in order.
 *
 * @param size its shares
 * @param isReserve whether it is the hidden part of a reserve order, whose slice came earlier
 * @param order its order
 * @param turn when the order last came in as a taker
 * @param working the order's working price, as a key
 * @param display its display price
 * @param slideLimit the most aggressive price to which it may move
 * @param inPostOnlyPriceProcess whether that process holds an option order
 * @param protection an option order's protection limit
 */
public record SavedPiece(
        int size,
        boolean isReserve,
        OpenOrder order,
        long turn,
        long working,
        long display,
        long slideLimit,
        boolean inPostOnlyPriceProcess,
        Optional<Collar> protection) {
    /** A book's pieces, ladder by ladder. */
    public static Stream<SavedPiece> of(Book book) {
        return book.pieces().map(piece -> {
            BookOrder order = piece.order();
            return new SavedPiece(
                    piece.size(),
                    piece.isReserve(),
                    order.asValue(),
                    order.turn(),
                    order.working(),
                    order.display(),
                    order.slideLimit(),
                    !order.isPlain() && order.placement().isInPostOnlyPriceProcess(),
                    order.isPlain() ? Optional.empty() : order.placement().protection());
        });
    }

    public static Collar protection(long key, long referenceMicros) {
        return OptionPriceProtection.of(key, referenceMicros);
    }

    public static void restore(Book book, OutsideMarket outside) {
        for (BookSide side : List.of(book.bids, book.offers)) {
            OutsideMarket.OneSide saved = outside.side(side.side);
            side.setAway(saved.away(), saved.awaySize());
            side.band = saved.band();
        }
        book.offers.shortSaleRestricted = outside.shortSaleRestricted();
    }

    public static void restoreReserve(Book book, long orderId, int size) {
        BookOrder order = requireNonNull(book.resting.find(orderId), "a reserve has no order");
        order.own().addReserve(order, size);
    }

    /** Puts an order's first piece back. */
    public void restore(Book book, PortOrders port) {
        BookOrder restored = book.load(order, port);
        restored.beginTurn(turn);
        restored.price(working, display, slideLimit);
        if (inPostOnlyPriceProcess || protection.isPresent()) {
            restored.placement().setInPostOnlyPriceProcess(inPostOnlyPriceProcess);
            restored.placement().protect(protection);
        }
        restored.own().addFront(restored, size, false);
        book.list(restored);
    }
}
