package org.nacre.book.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.internal.ImmutableChangeRefused;
import org.nacre.model.event.internal.ImmutableOrderAccepted;
import org.nacre.model.event.internal.ImmutableOrderRejected;
import org.nacre.model.internal.Account;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.TickGrid;

/**
 * The way in for orders, cancels and replaces in one symbol. It makes the checks that need only the order and the book,
 * and leaves the others, and where an accepted order goes, to the {@link Desk}.
 */
public final class OrderEntry {
    /** Whoever decides where an order goes. */
    public interface Desk {
        /** The checks that come after the book's, for a new order or a replace's total and limit. It changes nothing. */
        @Nullable
        Explanation check(OpenOrder order, long total, long limit);

        /** An order that is new, or replaced and as good as new, has passed every check. */
        void receive(OpenOrder order);

        /** Takes an order from wherever it is here, with no event. */
        void withdraw(OpenOrder order);

        void cancel(OpenOrder order, CancelRequest request);
    }

    public static final Cause UNKNOWN_SYMBOL =
            new Cause(Reason.UNKNOWN_SYMBOL, Rules.ORDERS, "the symbol is not declared");
    public static final Cause UNKNOWN_PORT = new Cause(Reason.UNKNOWN_PORT, Rules.ORDERS, "the port is not declared");
    public static final Cause UNKNOWN_ORDER =
            new Cause(Reason.UNKNOWN_ORDER, Rules.CANCEL_REPLACE, "no open order has this id");

    private static final Cause DUPLICATE_ID = new Cause(Reason.DUPLICATE_ID, Rules.ORDERS, "an open order has this id");
    private static final Cause INVALID_QUANTITY =
            new Cause(Reason.INVALID_QUANTITY, Rules.ORDERS, "{#quantity} is not from 1 to 1,000,000,000");
    private static final Cause OUT_OF_RANGE =
            new Cause(Reason.INVALID_PRICE, Rules.ORDERS, "{price} is not above 0 and at most 10,000,000");
    private static final Cause ACCEPTED = new Cause(Reason.ACCEPTED, Rules.ORDERS, "it passed the entry checks");

    private final Book book;
    private final Ledger ledger;
    private final Desk desk;

    public OrderEntry(Book book, Desk desk) {
        this.book = book;
        this.ledger = book.ledger;
        this.desk = desk;
    }

    public void submit(NewOrder request, Account account) {
        long limit = request.isMarket() ? 0 : request.price().orElseThrow().micros();
        Explanation refusal = validate(request, limit);
        if (refusal != null) {
            ledger.emit(ImmutableOrderRejected.of(request, refusal));
            return;
        }
        OpenOrder order = book.create(request.id(), request.side(), request.instructions(), account);
        order.limit = request.isMarket() ? Keys.UNBOUNDED : Keys.of(order.side, limit);
        order.remaining = (int) request.quantity();
        refusal = desk.check(order, order.remaining, order.limit);
        if (refusal != null) {
            ledger.emit(ImmutableOrderRejected.of(request, refusal));
            return;
        }
        ledger.open(order);
        ledger.emit(ImmutableOrderAccepted.of(request, ACCEPTED));
        desk.receive(order);
    }

    public void replace(OpenOrder order, Replace request) {
        Explanation refusal = CancelReplace.apply((BookOrder) order, request, book, desk);
        if (refusal != null) {
            ledger.emit(ImmutableChangeRefused.of(order.id(), refusal));
        }
    }

    private @Nullable Explanation validate(NewOrder request, long limitMicros) {
        if (ledger.find(request.id()) != null) {
            return DUPLICATE_ID;
        }
        Explanation refusal = checkQuantity(request.quantity());
        if (refusal == null && !request.isMarket()) {
            refusal = checkPrice(limitMicros, book);
        }
        return refusal != null || request.instructions().isEmpty()
                ? refusal
                : book.policy.incompatibility(request, book.bids.roundLot);
    }

    static @Nullable Explanation checkQuantity(long quantity) {
        return Require.isQuantity(quantity) ? null : INVALID_QUANTITY.with(quantity);
    }

    static @Nullable Explanation checkPrice(long micros, Book book) {
        TickGrid ticks = book.bids.ticks;
        if (ticks.isValid(micros)) {
            return null;
        }
        return Require.isPrice(micros)
                ? book.policy.invalidTick().with(micros, ticks.tick(micros))
                : OUT_OF_RANGE.with(micros);
    }
}
