package org.nacre.model.internal;

import java.util.Comparator;
import java.util.Optional;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.internal.ImmutableOrderView;

/**
 * An accepted order at one moment. The modules hand orders to one another as these values, so whichever of them holds an
 * order is the only one that can change it.
 *
 * @param request the member's order, with the total and the limit of its last replace
 * @param filled the shares that have traded, here or away
 * @param timestamp its place in time among all orders, or 0 until it has one
 * @param retailIdentified whether the market is told that it is a Retail Order
 * @param hasEntered whether it has been matched against the book. This and the next two happen once in an order's life,
 *     and a replace that loses the order's place starts a new life
 * @param hasPassedProtection whether it has had its Limit Order Price Protection check
 * @param hasRouted whether it has been sent to the away quote
 */
public record OpenOrder(
        NewOrder request,
        int filled,
        long timestamp,
        boolean retailIdentified,
        boolean hasEntered,
        boolean hasPassedProtection,
        boolean hasRouted) {
    public static final Comparator<OpenOrder> OLDEST_FIRST = Comparator.comparingLong(OpenOrder::timestamp);

    /** An order at the start of a life. */
    public static OpenOrder of(NewOrder request, int filled, boolean retailIdentified) {
        return new OpenOrder(request, filled, 0, retailIdentified, false, false, false);
    }

    /** The request of an order with these parts. A limit of 0 makes it a market order. */
    public static NewOrder request(
            long id, String symbol, Side side, long total, long limitMicros, Instructions instructions, String port) {
        return limitMicros == 0
                ? NewOrder.market(id, symbol, side, total).with(instructions).withPort(port)
                : NewOrder.limit(id, symbol, side, total, Price.ofMicros(limitMicros))
                        .with(instructions)
                        .withPort(port);
    }

    public long id() {
        return request.id();
    }

    public String symbol() {
        return request.symbol();
    }

    public String port() {
        return request.port();
    }

    /** The shares neither filled nor cancelled. A route takes them all, so they are all here or all away. */
    public int open() {
        return (int) request.quantity() - filled;
    }

    public OpenOrder withRequest(NewOrder changed) {
        return new OpenOrder(changed, filled, timestamp, retailIdentified, hasEntered, hasPassedProtection, hasRouted);
    }

    public OpenOrder withTimestamp(long later) {
        return new OpenOrder(request, filled, later, retailIdentified, hasEntered, hasPassedProtection, hasRouted);
    }

    public OpenOrder afterFill(int shares) {
        return new OpenOrder(
                request, filled + shares, timestamp, retailIdentified, hasEntered, hasPassedProtection, hasRouted);
    }

    public OpenOrder afterRouting() {
        return new OpenOrder(request, filled, timestamp, retailIdentified, hasEntered, hasPassedProtection, true);
    }

    /** A view of the order while it is not on the book. */
    public ImmutableOrderView view(OrderView.Status status) {
        int away = status == OrderView.Status.ROUTED ? open() : 0;
        return ImmutableOrderView.of(
                id(),
                symbol(),
                request.side(),
                port(),
                request.instructions(),
                status,
                request.price(),
                open() - away,
                away,
                filled,
                0,
                Optional.empty(),
                Optional.empty(),
                retailIdentified);
    }
}
