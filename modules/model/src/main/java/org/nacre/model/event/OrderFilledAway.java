package org.nacre.model.event;

import org.immutables.value.Value;
import org.nacre.model.Explanation;
import org.nacre.model.Price;

/** Routed shares traded on another market. */
@Value.Immutable
public abstract class OrderFilledAway extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderFilledAway() {}

    @Override
    public abstract long orderId();

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the shares that traded. */
    public abstract long quantity();

    /** Returns their price. */
    public abstract Price price();

    @Override
    public abstract Explanation explanation();

    @Override
    final String what() {
        return "filled away, " + quantity() + " @ " + price();
    }
}
