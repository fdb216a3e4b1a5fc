package org.nacre.cluster;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.nacre.cluster.internal.EngineService;
import org.nacre.cluster.internal.Node;

/** One member of a cluster, in this process. The JVM needs the flags that {@code docs/cluster.md} lists. */
public final class ClusterNode implements AutoCloseable {
    /** The usual number of commands from one snapshot to the next. */
    public static final int SNAPSHOT_EVERY = 1_000_000;

    private final Node node;

    private ClusterNode(Node node) {
        this.node = node;
    }

    /**
     * Starts a member on threads of its own. It goes on from the snapshot and the log in its folder, if there are any.
     *
     * @param snapshotEvery after how many commands this member, while it leads, has all members take a snapshot
     * @param log gets a line for each change of role and each problem, from any thread
     * @throws IOException if a port cannot be had, or the folder is in use, newer, or not this member's
     */
    public static ClusterNode start(Members members, int id, Path folder, long snapshotEvery, Consumer<String> log)
            throws IOException {
        checkArgument(snapshotEvery > 0, "snapshots must be at least 1 command apart, not %s", snapshotEvery);
        return new ClusterNode(new Node(
                members, id, folder, log, (opened, status) -> new EngineService(opened, status, snapshotEvery, log)));
    }

    /**
     * Waits until another thread closes the node. Meanwhile it restarts Aeron if that stops, as it does when the process
     * has been frozen for ten seconds.
     *
     * @throws IOException if Aeron stops just after it has started, or does not start again
     */
    public void run() throws IOException {
        node.run();
    }

    @Override
    public void close() {
        node.close();
    }
}
