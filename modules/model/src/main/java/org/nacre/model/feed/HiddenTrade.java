package org.nacre.model.feed;

import org.immutables.value.Value;
import org.nacre.model.Price;

/** Shares that were not displayed traded: a hidden order, a reserve, or the opening match. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class HiddenTrade extends FeedMessage {
    /** For the exchange's own use. */
    protected HiddenTrade() {}

    /** Returns the number by which the two members know this trade too. */
    public abstract long tradeId();

    /** Returns the shares that traded. */
    public abstract long size();

    /** Returns the price. */
    public abstract Price price();

    @Override
    final String what() {
        return "hidden trade " + size() + " @ " + price();
    }
}
