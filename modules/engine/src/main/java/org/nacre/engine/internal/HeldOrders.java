package org.nacre.engine.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.model.internal.OpenOrder;

/** Which symbol's session holds each order that is queued or away. The books know their own by id. */
final class HeldOrders {
    /** A link in its port's list. A second table for that would be a large part of the cost of an opening. */
    private static final class Held {
        final long id;
        final Market market;

        @Nullable
        Held newer;

        @Nullable
        Held older;

        Held(long id, Market market) {
            this.id = id;
            this.market = market;
        }
    }

    private final Map<Long, Held> byId = new HashMap<>();
    private final Map<String, Held> newestOfPort = new HashMap<>();

    @Nullable
    Market marketOf(long id) {
        Held held = byId.isEmpty() ? null : byId.get(id);
        return held == null ? null : held.market;
    }

    boolean hasAny(String port) {
        return newestOfPort.containsKey(port);
    }

    Stream<OpenOrder> ordersOf(String port) {
        return Stream.iterate(newestOfPort.get(port), Objects::nonNull, held -> held.older)
                .map(held -> held.market.find(held.id));
    }

    void add(OpenOrder order, Market market) {
        Held held = new Held(order.id(), market);
        byId.put(held.id, held);
        held.older = newestOfPort.put(order.port(), held);
        if (held.older != null) {
            held.older.newer = held;
        }
    }

    void remove(OpenOrder order) {
        Held held = requireNonNull(byId.remove(order.id()));
        if (held.older != null) {
            held.older.newer = held.newer;
        }
        if (held.newer != null) {
            held.newer.older = held.older;
        } else {
            newestOfPort.compute(order.port(), (port, newest) -> held.older);
        }
    }
}
