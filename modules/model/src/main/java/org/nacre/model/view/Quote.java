package org.nacre.model.view;

import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.Side;

/** A best bid and offer. Either may be missing. */
@Value.Immutable
public interface Quote {
    /** Returns the bid for {@code BUY} and the offer for {@code SELL}. */
    default Optional<PriceLevel> side(Side side) {
        return side == Side.BUY ? bid() : offer();
    }

    /** Returns the bid. */
    Optional<PriceLevel> bid();

    /** Returns the offer. */
    Optional<PriceLevel> offer();
}
