package org.nacre.session.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Destination;
import org.nacre.model.Explanation;
import org.nacre.model.Phase;
import org.nacre.model.Reason;
import org.nacre.model.command.AwayFill;
import org.nacre.model.event.internal.ImmutableCancelPending;
import org.nacre.model.event.internal.ImmutableOrderFilledAway;
import org.nacre.model.event.internal.ImmutableOrderReturned;
import org.nacre.model.event.internal.ImmutableOrderRouted;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.OrderFormat;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.StateReader;
import org.nacre.model.internal.StateWriter;

/** The shares that are away: it sends them, and books what comes of them (Rule 2617(b)). */
final class Router {
    private static final Cause FILLED = new Cause(Reason.ROUTING, Rules.ROUTING, "the other market reported a fill");
    private static final Cause RETURNED =
            new Cause(Reason.ROUTING, Rules.ROUTING, "the other market did not fill these shares");
    private static final Cause AUCTION_OVER = new Cause(
            Reason.UNFILLED,
            Rules.PRIMARY_AUCTION,
            "the primary market's auction did not fill it, and it cannot rest here");
    private static final Cause CANNOT_WAIT =
            new Cause(Reason.UNFILLED, Rules.IOC, "it came back in a halt, and an IOC cannot wait");

    private final Map<OpenOrder, Route> routes = new LinkedHashMap<>();
    private final Venue venue;

    Router(Venue venue) {
        this.venue = venue;
    }

    List<OpenOrder> orders() {
        return ImmutableList.copyOf(routes.keySet());
    }

    /** Routes all that is left of an order. */
    void send(OpenOrder order, Destination destination, long priceKey, Explanation why) {
        hold(order, new Route(destination, Optional.empty()));
        boolean retail = RetailOrders.isIdentifiedOnRoute(order, destination, venue.rulebook());
        venue.ledger()
                .emit(ImmutableOrderRouted.of(
                        order.id(),
                        order.listing.symbol,
                        order.side,
                        order.remaining,
                        Keys.optionalPrice(priceKey),
                        destination,
                        retail,
                        why));
    }

    /** A cancel takes effect when the shares return. The member's own outranks the others. */
    void cancelOnReturn(OpenOrder order, CancelRequest request) {
        Route route = requireNonNull(routes.get(order));
        if (route.cancel().isEmpty() || request == CancelRequest.USER) {
            hold(order, new Route(route.destination(), Optional.of(request)));
        }
        venue.ledger().emit(ImmutableCancelPending.of(order.id(), order.listing.symbol, request.cause()));
    }

    void fill(OpenOrder order, AwayFill fill) {
        checkArgument(
                fill.quantity() <= order.remaining,
                "a fill of %s is more than the %s shares that are away",
                fill.quantity(),
                order.remaining);
        venue.ledger()
                .emit(ImmutableOrderFilledAway.of(
                        order.id(), order.listing.symbol, fill.quantity(), fill.price(), FILLED));
        venue.ledger().fill(order, (int) fill.quantity());
        if (order.remaining == 0) {
            routes.remove(order);
        }
    }

    /** Takes back the rest of a route, and returns whether it lives on. If not, it has been cancelled. */
    boolean takeBack(OpenOrder order, Phase phase) {
        Route route = requireNonNull(routes.remove(order));
        order.place = OpenOrder.Place.BOOK;
        venue.ledger().emit(ImmutableOrderReturned.of(order.id(), order.listing.symbol, order.remaining, RETURNED));
        Explanation end = end(order, route, phase);
        if (end != null) {
            venue.ledger().cancel(order, end);
        }
        return end == null;
    }

    private @Nullable Explanation end(OpenOrder order, Route route, Phase phase) {
        if (route.cancel().isPresent()) {
            return route.cancel().get().cause();
        }
        if (route.destination() == Destination.CLOSING || (order.isMarket() && order.instructions.isPac())) {
            return AUCTION_OVER;
        }
        if (phase == Phase.CLOSED) {
            return OrderAcceptance.endOfDay(venue.clock());
        }
        if (phase != Phase.CONTINUOUS) {
            return order.isImmediate() ? CANNOT_WAIT : null;
        }
        return venue.risk().protectOnce(order);
    }

    private void hold(OpenOrder order, Route route) {
        order.place = OpenOrder.Place.AWAY;
        routes.put(order, route);
    }

    void write(StateWriter out) {
        out.list(routes.entrySet(), route -> {
            OrderFormat.write(out, route.getKey());
            out.constant(route.getValue().destination());
            out.optional(route.getValue().cancel(), out::constant);
        });
    }

    void read(StateReader in, OrderFormat.Factory factory) {
        in.list(() -> hold(
                OrderFormat.read(in, factory, venue.ledger()),
                new Route(in.constant(Destination.class), in.optional(() -> in.constant(CancelRequest.class)))));
    }

    private record Route(Destination destination, Optional<CancelRequest> cancel) {}
}
