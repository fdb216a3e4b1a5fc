package org.nacre.engine.internal;

import org.nacre.book.internal.PortOrders;
import org.nacre.model.Port;
import org.nacre.risk.internal.entry.PortRisk;

/** A port as the engine knows it: what the risk checks keep for it, and its orders on the books. */
public record PortState(PortRisk risk, PortOrders orders) {
    public Port port() {
        return risk.port();
    }
}
