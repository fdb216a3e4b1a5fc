package org.nacre.cluster;

import java.util.Optional;
import org.nacre.cluster.internal.StatusPort;

/**
 * How a member that is up stands. Members at the same position have the same hash.
 *
 * @param leader whether it leads
 * @param position how many commands its engine has applied
 * @param stateHash its engine's {@code stateHash()}
 */
public record MemberStatus(boolean leader, long position, String stateHash) {
    /** Asks one member, which needs no majority. The result is empty if it is down, or silent for three seconds. */
    public static Optional<MemberStatus> ask(Members members, int id) {
        return StatusPort.ask(members, id)
                .map(status -> new MemberStatus(status.leader(), status.position(), status.stateHash()));
    }
}
