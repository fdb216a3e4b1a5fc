package org.nacre.model.command;

import org.immutables.value.Value;
import org.nacre.model.Port;

/**
 * Adds a port, or replaces the one of that name. Submitting a new MPID, firm or parent for a port that has open orders
 * throws.
 */
@Value.Immutable
public abstract class SetPort extends Command {
    SetPort() {}

    /** Returns the command that sets this port. */
    public static SetPort of(Port port) {
        return ImmutableSetPort.of(port);
    }

    /** Returns the port. */
    public abstract Port port();

    /** Returns a short text for people, such as {@code port P1 mpid=ABCD}. */
    @Override
    public final String toString() {
        return "port " + port();
    }
}
