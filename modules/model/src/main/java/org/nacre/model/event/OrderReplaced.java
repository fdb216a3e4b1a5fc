package org.nacre.model.event;

import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.Price;

/** An order has a new limit or total. Unless it kept its timestamp, it now comes in again. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderReplaced extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderReplaced() {}

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the new total, fills included. */
    public abstract long quantity();

    /** Returns the new limit, which a market order lacks. */
    public abstract Optional<Price> price();

    /** Returns the shares now open. */
    public abstract long open();

    /** Returns whether it kept its place. */
    public abstract boolean isTimestampKept();

    @Override
    final String what() {
        return "replaced, now " + quantity() + " @ "
                + price().map(Price::toString).orElse("market");
    }
}
