package org.nacre.engine.internal;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.HashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nacre.model.internal.OpenOrder;

/** Which symbol's session holds each order that is queued or away. The books know their own by id. */
final class HeldOrders {
    private final HashMap<Long, Market> byId = new HashMap<>();
    private final SetMultimap<String, Long> byPort = LinkedHashMultimap.create();

    @Nullable
    Market marketOf(long id) {
        return byId.isEmpty() ? null : byId.get(id);
    }

    Set<Long> idsOf(String port) {
        return byPort.get(port);
    }

    void add(OpenOrder order, Market market) {
        byId.put(order.id(), market);
        byPort.put(order.port(), order.id());
    }

    void remove(OpenOrder order) {
        byId.remove(order.id());
        byPort.remove(order.port(), order.id());
    }
}
