package org.nacre.model.event;

import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.Destination;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.internal.check.Words;

/** All that was open of an order went to another market. Report what comes of it with away fills and a return. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderRouted extends OrderEvent {
    /** For the exchange's own use. */
    protected OrderRouted() {}

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the side. */
    public abstract Side side();

    /** Returns the shares routed. */
    public abstract long quantity();

    /** Returns the route's limit, which a market order to an auction lacks. */
    public abstract Optional<Price> price();

    /** Returns where they went. */
    public abstract Destination destination();

    /** Returns whether the route is identified as retail (Rule 2617(b)(5)(B)(1)(iii)). */
    public abstract boolean isRetail();

    @Override
    final String what() {
        return "routed, " + quantity() + " @ " + price().map(Price::toString).orElse("market") + " "
                + Words.of(destination()) + (isRetail() ? " as retail" : "");
    }
}
