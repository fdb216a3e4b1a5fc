package org.nacre.model.event;

import org.immutables.value.Value;

/** What was left of an incoming order went on the book, behind all others of its price and kind. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderRested extends OrderPriced {
    /** For the exchange's own use. */
    protected OrderRested() {}

    @Override
    final String what() {
        return where("rests at");
    }
}
