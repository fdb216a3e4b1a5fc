package org.nacre.model.event;

import java.util.function.LongFunction;
import org.immutables.value.Value;

/** An MPID was blocked or unblocked, passed a limit, or had that limit raised. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class MemberStatusChanged extends Event {
    /** For the exchange's own use. */
    protected MemberStatusChanged() {}

    /** Returns the MPID. */
    public abstract String mpid();

    /** Returns whether its new orders are accepted from now on. */
    public abstract boolean isAccepting();

    @Override
    final String headline(LongFunction<String> names) {
        return mpid() + (isAccepting() ? " may send orders" : " may send no orders");
    }
}
