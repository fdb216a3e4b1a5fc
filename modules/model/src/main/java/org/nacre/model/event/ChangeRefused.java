package org.nacre.model.event;

import org.immutables.value.Value;
import org.nacre.model.Explanation;

/** A cancel or a replace was refused, and the order is as it was. */
@Value.Immutable
public abstract class ChangeRefused extends OrderEvent {
    /** For the exchange's own use. */
    protected ChangeRefused() {}

    @Override
    public abstract long orderId();

    @Override
    public abstract Explanation explanation();

    @Override
    final String what() {
        return "unchanged (" + reason() + ")";
    }
}
