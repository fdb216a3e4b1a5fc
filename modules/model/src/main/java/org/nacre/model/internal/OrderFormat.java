package org.nacre.model.internal;

import static com.google.common.base.Preconditions.checkArgument;

import org.nacre.model.Instructions;
import org.nacre.model.Side;

/** An open order in a snapshot. Whoever holds it writes it, and adds what only the holder knows. */
public final class OrderFormat {
    /** Makes the object of an order that is being restored. */
    public interface Factory {
        OpenOrder create(long id, Side side, Instructions instructions, String port);
    }

    private OrderFormat() {}

    public static void write(StateWriter out, OpenOrder order) {
        out.number(order.id());
        out.flag(order.side == Side.BUY);
        out.instructions(order.instructions);
        out.text(order.account.port.name());
        out.number(order.isMarket() ? 0 : Keys.micros(order.limit));
        out.number(order.remaining);
        out.number(order.filled);
        out.number(order.timestamp);
        out.flag(order.retailIdentified);
        out.flag(order.hasEntered);
        out.flag(order.hasPassedProtection);
        out.flag(order.hasRouted);
    }

    /** Reads an order, and enters it in the ledger. */
    public static OpenOrder read(StateReader in, Factory factory, Ledger ledger) {
        OpenOrder order = factory.create(in.number(), in.flag() ? Side.BUY : Side.SELL, in.instructions(), in.text());
        long limit = in.number();
        order.limit = limit == 0 ? Keys.UNBOUNDED : Keys.of(order.side, limit);
        order.remaining = in.count();
        order.filled = in.count();
        order.timestamp = in.number();
        order.retailIdentified = in.flag();
        order.hasEntered = in.flag();
        order.hasPassedProtection = in.flag();
        order.hasRouted = in.flag();
        checkArgument(
                order.remaining > 0 && ledger.find(order.id()) == null, "order %s is empty or there twice", order.id());
        ledger.open(order);
        return order;
    }
}
