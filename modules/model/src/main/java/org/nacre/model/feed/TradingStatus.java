package org.nacre.model.feed;

import org.immutables.value.Value;
import org.nacre.model.Phase;
import org.nacre.model.internal.check.Words;

/** A symbol's phase. Orders and trades are published only while it is continuous. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class TradingStatus extends FeedMessage {
    /** For the exchange's own use. */
    protected TradingStatus() {}

    /** Returns the phase from now on. */
    public abstract Phase phase();

    @Override
    final String what() {
        return "status " + Words.of(phase());
    }
}
