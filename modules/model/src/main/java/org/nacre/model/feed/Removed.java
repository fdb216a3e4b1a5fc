package org.nacre.model.feed;

import org.immutables.value.Value;

/** Displayed shares are gone, and their id is not used again. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class Removed extends FeedMessage {
    /** For the exchange's own use. */
    protected Removed() {}

    /** Returns the feed's own id of the displayed shares, which is not the member's order id. */
    public abstract long feedId();

    @Override
    final String what() {
        return "removed " + feedId();
    }
}
