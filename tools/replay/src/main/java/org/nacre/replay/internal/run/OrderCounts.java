package org.nacre.replay.internal.run;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.nacre.model.Reason;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderRejected;

/** How many orders the user sent, and how often the exchange did not do as they asked, by its reason. */
public final class OrderCounts {
    private final Map<String, Long> setbacks = new TreeMap<>();
    private long orders;

    OrderCounts() {}

    /** Returns the orders that reached the exchange. */
    public long orders() {
        return orders;
    }

    /** Returns the counts by what happened and why, such as {@code rejected: invalid-price}. */
    public Map<String, Long> setbacks() {
        return Collections.unmodifiableMap(setbacks);
    }

    void add(OrderEvent event) {
        orders += event instanceof OrderAccepted || event instanceof OrderRejected ? 1 : 0;
        if (event instanceof OrderRejected) {
            count("rejected", event);
        } else if (event instanceof ChangeRefused) {
            count("unchanged", event);
        } else if (event instanceof OrderCancelled && !event.reason().equals(Reason.USER)) {
            count("cancelled", event);
        }
    }

    private void count(String what, OrderEvent event) {
        setbacks.merge(what + ": " + event.reason(), 1L, Long::sum);
    }
}
