package org.nacre.session.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Destination;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.CancelPending;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.internal.ImmutableCancelPending;
import org.nacre.model.event.internal.ImmutableOrderRouted;
import org.nacre.model.internal.CancelRequest;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;

/** Rule 2617(b): holds one symbol's orders while their shares are at another market, and books what comes of them. */
public final class Router {
    /** An order that is away, where it went, and who has asked for it to be cancelled when it returns. */
    public record Route(OpenOrder order, Destination destination, Optional<CancelRequest> cancel) {}

    public static final Cause AWAY = new Cause(Reason.ORDER_ROUTED, Rules.ROUTING, "its shares are at another market");
    public static final Cause RETURNED =
            new Cause(Reason.ROUTING, Rules.ROUTING, "the other market did not fill these shares");
    public static final Cause FILLED = new Cause(Reason.ROUTING, Rules.ROUTING, "the other market reported a fill");

    private final Map<Long, Route> routes = new LinkedHashMap<>();
    private final Rulebook rulebook;

    Router(Rulebook rulebook) {
        this.rulebook = rulebook;
    }

    public @Nullable OpenOrder find(long id) {
        Route route = routes.get(id);
        return route == null ? null : route.order();
    }

    public Collection<Route> routes() {
        return Collections.unmodifiableCollection(routes.values());
    }

    public void hold(Route route) {
        routes.put(route.order().id(), route);
    }

    /** Routes all that is left of an order. */
    public OrderRouted send(OpenOrder order, Decision route) {
        Destination destination = route.destination();
        hold(new Route(destination == Destination.IOC ? order.afterRouting() : order, destination, Optional.empty()));
        return ImmutableOrderRouted.of(
                route.why(),
                order.id(),
                order.port(),
                order.symbol(),
                order.request().side(),
                order.open(),
                Keys.optionalPrice(route.price()),
                destination,
                RetailOrders.isIdentifiedOnRoute(order, destination, rulebook));
    }

    /** A cancel takes effect when the shares return. The member's own outranks the others. */
    public CancelPending cancelOnReturn(long id, CancelRequest request) {
        Route route = requireNonNull(routes.get(id));
        if (route.cancel().isEmpty() || request == CancelRequest.USER) {
            hold(new Route(route.order(), route.destination(), Optional.of(request)));
        }
        return ImmutableCancelPending.of(
                request.cause(), id, route.order().port(), route.order().symbol());
    }

    /** Books a fill and returns the order after it, or refuses a fill that no market could have made. */
    public OpenOrder fill(AwayFill fill) {
        Route route = requireNonNull(routes.get(fill.orderId()));
        NewOrder request = route.order().request();
        checkArgument(
                fill.quantity() <= route.order().open(),
                "a fill of %s is more than the %s shares that are away",
                fill.quantity(),
                route.order().open());
        checkArgument(
                Keys.of(request.side(), fill.price()) <= Keys.limit(request),
                "a fill at %s is beyond the order's limit of %s",
                fill.price(),
                request.price().orElse(null));
        OpenOrder after = route.order().afterFill((int) fill.quantity());
        if (after.open() == 0) {
            routes.remove(after.id());
        } else {
            hold(new Route(after, route.destination(), route.cancel()));
        }
        return after;
    }

    /** Hands back an order whose unfilled shares have returned. */
    public Route takeBack(long id) {
        return requireNonNull(routes.remove(id));
    }
}
