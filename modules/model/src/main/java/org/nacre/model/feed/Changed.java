package org.nacre.model.feed;

import org.immutables.value.Value;
import org.nacre.model.Price;

/** Displayed shares have another price, or are fewer. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class Changed extends FeedMessage {
    /** For the exchange's own use. */
    protected Changed() {}

    /** Returns the feed's own id of the displayed shares, which is not the member's order id. */
    public abstract long feedId();

    /** Returns the display price now. */
    public abstract Price price();

    /** Returns the shares now shown. */
    public abstract long size();

    @Override
    final String what() {
        return "changed " + feedId() + " to " + size() + " @ " + price();
    }
}
