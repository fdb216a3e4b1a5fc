package org.nacre.model.feed;

import org.immutables.value.Value;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.internal.check.Words;

/** Shares are displayed under a new id. A refilled slice looks like any other new order. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class Added extends FeedMessage {
    /** For the exchange's own use. */
    protected Added() {}

    /** Returns the feed's own id of the displayed shares, which is not the member's order id. */
    public abstract long feedId();

    /** Returns the side. */
    public abstract Side side();

    /** Returns the display price. */
    public abstract Price price();

    /** Returns the shares shown. */
    public abstract long size();

    /** Returns whether the order is attributed {@code RTAL} (Rule 2626(f)). */
    public abstract boolean isRetail();

    @Override
    final String what() {
        return "added " + feedId() + " " + Words.of(side()) + " " + size() + " @ " + price()
                + (isRetail() ? " RTAL" : "");
    }
}
