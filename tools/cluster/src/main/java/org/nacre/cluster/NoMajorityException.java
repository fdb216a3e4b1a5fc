package org.nacre.cluster;

import java.math.BigDecimal;
import java.time.Duration;

/**
 * A cluster has not answered within the client's patience. A command that has no answer may yet be applied: the client
 * keeps it, and goes on trying when it is next polled.
 */
public final class NoMajorityException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoMajorityException(Members members, Duration patience, String problem) {
        super("no majority of " + members + " has answered for "
                + BigDecimal.valueOf(patience.toMillis(), 3)
                        .stripTrailingZeros()
                        .toPlainString() + " s"
                + (problem.isEmpty() ? "" : "; the last attempt to connect ended with: " + problem));
    }
}
