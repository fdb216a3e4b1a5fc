package org.nacre.model.event;

import org.immutables.value.Value;

/** A cancel or a replace was refused, and the order is as it was. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class ChangeRefused extends OrderEvent {
    /** For the exchange's own use. */
    protected ChangeRefused() {}

    @Override
    final String what() {
        return "unchanged (" + reason() + ")";
    }
}
