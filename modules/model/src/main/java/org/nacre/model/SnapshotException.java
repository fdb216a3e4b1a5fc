package org.nacre.model;

import java.io.IOException;

/** A stream is not a snapshot that this version can restore. No engine was built. */
public final class SnapshotException extends IOException {
    private static final long serialVersionUID = 1;

    /** What is wrong with the stream. */
    public enum Problem {
        /** It is no Nacre snapshot. */
        FOREIGN,
        /** A later version of Nacre wrote it. */
        NEWER,
        /** It ends early. */
        TRUNCATED,
        /** It fails a checksum, or holds what no engine writes. */
        DAMAGED
    }

    private final Problem problem;

    /** For the exchange's own use. */
    public SnapshotException(Problem problem, String message) {
        super(message);
        this.problem = problem;
    }

    /** Returns what is wrong. */
    public Problem problem() {
        return problem;
    }
}
