package org.nacre.model.event;

import org.immutables.value.Value;

/** A reserve order's slice was filled up, and went behind the others at its price. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderRefilled extends OrderPriced {
    /** For the exchange's own use. */
    protected OrderRefilled() {}

    @Override
    final String what() {
        return where("is refilled at");
    }
}
