package org.nacre.book.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.command.Replace;
import org.nacre.model.event.internal.ImmutableOrderReplaced;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;

/**
 * Rules 2614(e) and 2616(a)(5): a replace gives a new total, fills included. An order of 500 with 200 filled keeps its
 * place if replaced to 300, is cancelled if replaced to 200, and comes in as new if replaced to 600 or to another price.
 */
final class CancelReplace {
    private static final Cause ROUTED = new Cause(Reason.ORDER_ROUTED, Rules.ROUTING, "its shares are away");
    private static final Cause MARKET =
            new Cause(Reason.INVALID_PRICE, Rules.CANCEL_REPLACE, "a market order cannot be given a price");
    private static final Cause KEPT = new Cause(
            Reason.USER, Rules.CANCEL_REPLACE, "it is no larger and at the same limit, so it keeps its place");
    private static final Cause RENEWED =
            new Cause(Reason.USER, Rules.NEW_TIMESTAMP, "it is larger or at another limit, so it comes in as new");

    private CancelReplace() {}

    /** Makes the replace, or returns why it is refused and changes nothing. */
    static @Nullable Explanation apply(BookOrder order, Replace request, Book book, OrderEntry.Desk desk) {
        if (order.place == OpenOrder.Place.AWAY) {
            return ROUTED;
        }
        int oldTotal = order.filled + order.remaining;
        long total = request.quantity().orElse(oldTotal);
        if (total <= order.filled) {
            desk.cancel(order, CancelRequest.USER);
            return null;
        }
        Explanation refusal = OrderEntry.checkQuantity(total);
        long limit = order.limit;
        if (refusal == null && request.price().isPresent()) {
            long micros = request.price().get().micros();
            refusal = order.isMarket() ? MARKET : OrderEntry.checkPrice(micros, book);
            limit = Keys.of(order.side, micros);
        }
        if (refusal == null && limit == order.limit && total <= oldTotal) {
            book.shrink(order, oldTotal - (int) total);
            amend(order, (int) total, true, request, book);
            return null;
        }
        refusal = refusal != null ? refusal : desk.check(order, total, limit);
        if (refusal == null) {
            desk.withdraw(order);
            order.limit = limit;
            order.beginLife();
            amend(order, (int) total, false, request, book);
            desk.receive(order);
        }
        return refusal;
    }

    private static void amend(BookOrder order, int total, boolean kept, Replace request, Book book) {
        order.remaining = total - order.filled;
        book.ledger.emit(ImmutableOrderReplaced.of(
                order.id(),
                order.listing.symbol,
                total,
                request.price().isPresent() ? request.price() : Keys.optionalPrice(order.limit),
                order.remaining,
                kept,
                kept ? KEPT : RENEWED));
    }
}
