package org.nacre.model.event;

import java.util.function.LongFunction;

/** An event about one order. */
public abstract class OrderEvent extends Event {
    /** For the exchange's own use. */
    protected OrderEvent() {}

    /** Returns the order's id. */
    public abstract long orderId();

    /** Returns the name of the port that the order came through. It is empty only if no open order has the id. */
    public abstract String port();

    @Override
    final String headline(LongFunction<String> names) {
        return names.apply(orderId()) + " " + what();
    }

    abstract String what();
}
