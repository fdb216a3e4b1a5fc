package org.nacre.model.event;

import org.immutables.value.Value;
import org.nacre.model.Price;

/** Routed shares traded on another market. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderFilledAway extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderFilledAway() {}

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the fill's number, from the same count as {@link Trade#tradeId}. */
    public abstract long tradeId();

    /** Returns the shares that traded. */
    public abstract long quantity();

    /** Returns their price. */
    public abstract Price price();

    @Override
    final String what() {
        return "filled away, " + quantity() + " @ " + price();
    }
}
