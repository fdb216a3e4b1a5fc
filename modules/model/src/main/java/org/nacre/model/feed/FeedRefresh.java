package org.nacre.model.feed;

import java.util.List;
import java.util.Map;
import org.immutables.value.Value;
import org.nacre.model.Phase;

/**
 * All that the public feed has told up to one of its messages: each symbol's phase, and the shares that are displayed. A
 * consumer that is new, or has missed messages, starts from it and applies the messages with higher numbers.
 */
@Value.Immutable
public abstract class FeedRefresh {
    /** For the exchange's own use. */
    protected FeedRefresh() {}

    /** Returns the number of the last message that it covers. */
    public abstract long sequence();

    /** Returns the phase of every symbol. */
    public abstract Map<String, Phase> phases();

    /** Returns the displayed shares under their feed ids, in priority order. Each message has the refresh's number. */
    public abstract List<Added> displayed();

    @Override
    public final String toString() {
        return sequence() + " refresh of " + phases().size() + " symbols with "
                + displayed().size() + " displayed orders";
    }
}
