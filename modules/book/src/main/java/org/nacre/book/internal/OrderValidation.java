package org.nacre.book.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instructions;
import org.nacre.model.Reason;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Event;
import org.nacre.model.event.internal.ImmutableChangeRefused;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.TickGrid;

/** The entry checks that need only the order and its symbol (Rules 2612, 2614). Each returns why it fails, or null. */
public final class OrderValidation {
    public static final Cause ACCEPTED = new Cause(Reason.ACCEPTED, Rules.ORDERS, "it passed the entry checks");
    public static final Cause UNKNOWN_SYMBOL =
            new Cause(Reason.UNKNOWN_SYMBOL, Rules.ORDERS, "the symbol is not declared");
    public static final Cause UNKNOWN_PORT = new Cause(Reason.UNKNOWN_PORT, Rules.ORDERS, "the port is not declared");

    private static final Cause UNKNOWN_ORDER =
            new Cause(Reason.UNKNOWN_ORDER, Rules.CANCEL_REPLACE, "no open order has this id");
    private static final Cause DUPLICATE_ID = new Cause(Reason.DUPLICATE_ID, Rules.ORDERS, "an open order has this id");
    private static final Cause INVALID_QUANTITY =
            new Cause(Reason.INVALID_QUANTITY, Rules.ORDERS, "{#quantity} is not from 1 to 1,000,000,000");
    private static final Cause OUT_OF_RANGE =
            new Cause(Reason.INVALID_PRICE, Rules.ORDERS, "{price} is not above 0 and at most 10,000,000");

    /** Alone it goes with any order, and after none at all it is by far the most common instruction. */
    private static final Instructions IOC = Instructions.ioc();

    private OrderValidation() {}

    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    public static @Nullable Explanation check(NewOrder order, boolean idIsTaken, Book book) {
        Explanation refusal = idIsTaken ? DUPLICATE_ID : checkQuantity(order.quantity());
        if (refusal == null && !order.isMarket()) {
            refusal = checkPrice(order.price().orElseThrow().micros(), book);
        }
        return refusal != null || order.instructions().isEmpty() || order.instructions() == IOC
                ? refusal
                : book.policy.incompatibility(order, book.bids.roundLot);
    }

    /** The answer to a cancel or replace that names no open order. */
    public static Event unknownOrder(long id) {
        return ImmutableChangeRefused.of(UNKNOWN_ORDER, id, "");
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
