package org.nacre.model.event;

import java.util.Optional;
import java.util.function.LongFunction;
import org.immutables.value.Value;
import org.nacre.model.Explanation;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** Two orders traded on this exchange. */
@Value.Immutable
public abstract class Trade extends Event {
    /** How the two orders came to meet. More may come: give a {@code switch} a default. */
    public enum Origin {
        /** The taker came in: new, replaced, released from the queue, or back from a route. */
        ENTRY,
        /** The taker left its place on the book for a more aggressive price. */
        ADVANCE,
        /** The taker kept its place, and what had blocked it was gone. */
        UNBLOCK,
        /** They met in the opening match, which has no taker. */
        OPENING
    }

    /** For the exchange's own use. */
    protected Trade() {}

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the buy's id. */
    public abstract long buyOrderId();

    /** Returns the sell's id. */
    public abstract long sellOrderId();

    /** Returns the shares or contracts. */
    public abstract long quantity();

    /** Returns the price. */
    public abstract Price price();

    /** Returns the side that removed liquidity: none in the opening match. */
    public abstract Optional<Side> takerSide();

    /** Returns how the orders came to meet. */
    public abstract Origin origin();

    @Override
    public abstract Explanation explanation();

    @Override
    final String headline(LongFunction<String> names) {
        return names.apply(buyOrderId()) + " buys " + quantity() + " @ " + price() + " from "
                + names.apply(sellOrderId());
    }
}
