package org.nacre.book.internal;

import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.Event;
import org.nacre.model.event.internal.ImmutableChangeRefused;
import org.nacre.model.event.internal.ImmutableOrderReplaced;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;

/**
 * Rules 2614(e) and 2616(a)(5): what a replace does. It gives a new total, fills included. An order of 500 with 200 filled
 * keeps its place if replaced to 300, is cancelled if replaced to 200, and comes in as new if replaced to 600 or to
 * another price.
 *
 * @param outcome what is to be done
 * @param order the order as the replace leaves it
 * @param filled the shares of it that have traded
 * @param why the reason for the outcome
 */
public record CancelReplace(Outcome outcome, NewOrder order, int filled, Explanation why) {
    /** What can come of a replace. */
    public enum Outcome {
        REFUSED,
        CANCELLED,
        KEEPS_PLACE,
        COMES_IN_AS_NEW
    }

    private static final Cause MARKET =
            new Cause(Reason.INVALID_PRICE, Rules.CANCEL_REPLACE, "a market order cannot be given a price");
    private static final Cause KEPT = new Cause(
            Reason.USER, Rules.CANCEL_REPLACE, "it is no larger and has the same limit, so it keeps its place in line");
    private static final Cause RENEWED = new Cause(
            Reason.USER, Rules.NEW_TIMESTAMP, "it is larger or has another limit, so it loses its place in line");

    /** Decides, and changes nothing. */
    public static CancelReplace judge(OpenOrder order, Replace request, Book book) {
        NewOrder old = order.request();
        long total = request.quantity().orElse(old.quantity());
        if (total <= order.filled()) {
            return new CancelReplace(Outcome.CANCELLED, old, order.filled(), CancelRequest.USER.cause());
        }
        Explanation refusal = OrderValidation.checkQuantity(total);
        long oldLimit = old.isMarket() ? 0 : old.price().orElseThrow().micros();
        long limit = request.price().isPresent() ? request.price().get().micros() : oldLimit;
        if (refusal == null && request.price().isPresent()) {
            refusal = old.isMarket() ? MARKET : OrderValidation.checkPrice(limit, book);
        }
        if (refusal != null) {
            return new CancelReplace(Outcome.REFUSED, old, order.filled(), refusal);
        }
        NewOrder changed =
                OpenOrder.request(old.id(), old.symbol(), old.side(), total, limit, old.instructions(), old.port());
        boolean keepsPlace = limit == oldLimit && total <= old.quantity();
        return new CancelReplace(
                keepsPlace ? Outcome.KEEPS_PLACE : Outcome.COMES_IN_AS_NEW,
                changed,
                order.filled(),
                keepsPlace ? KEPT : RENEWED);
    }

    /** This replace, refused after all by a check that is not the book's. */
    public CancelReplace refused(Explanation refusal) {
        return new CancelReplace(Outcome.REFUSED, order, filled, refusal);
    }

    /** The answer to a replace that does not cancel the order. */
    public Event event() {
        return outcome == Outcome.REFUSED
                ? ImmutableChangeRefused.of(why, order.id(), order.port())
                : ImmutableOrderReplaced.of(
                        why,
                        order.id(),
                        order.port(),
                        order.symbol(),
                        order.quantity(),
                        order.price(),
                        open(),
                        outcome == Outcome.KEEPS_PLACE);
    }

    int open() {
        return (int) order.quantity() - filled;
    }
}
