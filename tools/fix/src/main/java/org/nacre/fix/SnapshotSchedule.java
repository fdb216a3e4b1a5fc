package org.nacre.fix;

import java.io.IOException;
import org.nacre.fix.store.DataFolder;

/** Starts snapshots, one at a time, as they fall due or are asked for. They are numbered from 1. */
final class SnapshotSchedule {
    private final DataFolder folder;
    private final Runnable wakeServer;
    private long asked;
    private long started;
    private long finished;

    SnapshotSchedule(DataFolder folder, Runnable wakeServer) {
        this.folder = folder;
        this.wakeServer = wakeServer;
    }

    /** Returns the number of a snapshot that will hold all that has happened so far. */
    long ask() {
        asked = started + 1;
        return asked;
    }

    boolean hasTaken(long number) {
        return number <= finished;
    }

    void keep() throws IOException {
        if (!folder.isTakingSnapshot()) {
            finished = started;
            if (asked > started || folder.isSnapshotDue()) {
                started++;
                folder.startSnapshot(wakeServer);
            }
        }
    }
}
