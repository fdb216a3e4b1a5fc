package org.nacre.model.feed;

import org.immutables.value.Value;
import org.nacre.model.Price;

/** Displayed shares traded. When none is left the id is gone, with no {@link Removed}. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class Executed extends FeedMessage {
    /** For the exchange's own use. */
    protected Executed() {}

    /** Returns the feed's own id of the displayed shares, which is not the member's order id. */
    public abstract long feedId();

    /** Returns the number by which the two members know this trade too. */
    public abstract long tradeId();

    /** Returns the shares that traded. */
    public abstract long size();

    /** Returns the trade's price, which may be better for the taker than the display price. */
    public abstract Price price();

    @Override
    final String what() {
        return "executed " + feedId() + " " + size() + " @ " + price();
    }
}
