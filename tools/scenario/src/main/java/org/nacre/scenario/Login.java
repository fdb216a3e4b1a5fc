package org.nacre.scenario;

import java.util.Optional;
import org.nacre.model.Port;

/**
 * All that a {@code port} line says: the port, and two settings that mean something to a gateway alone.
 *
 * @param port what the engine knows
 * @param password what a client must give to log on
 * @param cancelOnDisconnect whether the port's orders are cancelled when its session ends
 */
public record Login(Port port, Optional<String> password, boolean cancelOnDisconnect) {
    /** Leaves the password out. */
    @Override
    public String toString() {
        return "login to " + port.name();
    }
}
