package org.nacre.cluster.internal;

import static com.google.common.base.Preconditions.checkState;

import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.cluster.ClusterControl;
import io.aeron.cluster.codecs.CloseReason;
import io.aeron.cluster.service.ClientSession;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.logbuffer.Header;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.status.AtomicCounter;
import org.jspecify.annotations.Nullable;
import org.nacre.codec.internal.Frames;
import org.nacre.codec.internal.Protocol;
import org.nacre.codec.internal.Protocol.Status;

/**
 * Puts a {@link Replica} on Aeron Cluster, which calls it with each entry of the log once a majority has that on disk. Only
 * the benchmark extends it.
 */
@SuppressWarnings("NullAway.Init") // onStart comes before every other call.
public class EngineService implements ClusteredService {
    private static final int SNAPSHOT_CHUNK = 32 * 1024;
    private static final long CHORES_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private final StatusPort statusPort;
    private final NodeFolder folder;
    private final long snapshotEvery;
    private final Consumer<String> log;
    private final Replica replica = new Replica(new Egress());
    private Cluster cluster;

    private long lastChores = System.nanoTime();
    private long snapshotPosition;
    private long hashPosition;
    private String hash;

    public EngineService(NodeFolder folder, StatusPort statusPort, long snapshotEvery, Consumer<String> log) {
        this.statusPort = statusPort;
        this.folder = folder;
        this.snapshotEvery = snapshotEvery;
        this.log = log;
    }

    @Override
    public void onStart(Cluster cluster, @Nullable Image snapshot) {
        this.cluster = cluster;
        if (snapshot != null) {
            try {
                replica.restore(new DataInputStream(new ByteArrayInputStream(read(snapshot))));
                snapshotPosition = replica.position();
                log.accept("restored the snapshot at position " + snapshotPosition);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @Override
    public void onSessionMessage(
            ClientSession session, long time, DirectBuffer buffer, int offset, int length, Header header) {
        replica.onMessage(session.id(), Transport.copy(buffer, offset, length));
    }

    @Override
    public void onSessionClose(ClientSession session, long time, CloseReason reason) {
        replica.onClose(session.id());
    }

    @Override
    public void onTakeSnapshot(ExclusivePublication snapshot) {
        ByteArrayOutputStream state = new ByteArrayOutputStream();
        try {
            replica.save(new DataOutputStream(state));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        DirectBuffer bytes = new UnsafeBuffer(state.toByteArray());
        for (int offset = 0; offset < bytes.capacity(); ) {
            int length = Math.min(SNAPSHOT_CHUNK, bytes.capacity() - offset);
            long result = snapshot.offer(bytes, offset, length);
            checkState(
                    result > 0 || result == Publication.BACK_PRESSURED || result == Publication.ADMIN_ACTION,
                    "the snapshot cannot be written: %s",
                    Publication.errorString(result));
            offset += result > 0 ? length : 0;
            cluster.idleStrategy().idle(result > 0 ? 1 : 0);
        }
        snapshotPosition = replica.position();
        log.accept("took a snapshot at position " + snapshotPosition);
    }

    private byte[] read(Image snapshot) {
        ByteArrayOutputStream state = new ByteArrayOutputStream();
        while (!snapshot.isEndOfStream()) {
            checkState(!snapshot.isClosed(), "the snapshot ends early");
            cluster.idleStrategy()
                    .idle(snapshot.poll(
                            (buffer, offset, length, header) ->
                                    state.writeBytes(Transport.copy(buffer, offset, length)),
                            Integer.MAX_VALUE));
        }
        return state.toByteArray();
    }

    /** The first of these in the log tells this cluster from any other that has had the same addresses. */
    @Override
    public void onNewLeadershipTermEvent(
            long term, long position, long time, long base, int leader, int logSession, TimeUnit unit, int version) {
        folder.noteFounding(time);
    }

    @Override
    public void onRoleChange(Cluster.Role role) {
        log.accept("is now " + role.name().toLowerCase(Locale.ROOT));
    }

    /** This runs apart from the log, so it must not change the replica. */
    @Override
    public int doBackgroundWork(long now) {
        if (now - lastChores >= CHORES_EVERY_NANOS) {
            lastChores = now;
            statusPort.answer(this::status);
            if (cluster.role() == Cluster.Role.LEADER && replica.position() - snapshotPosition >= snapshotEvery) {
                requestSnapshot();
            }
        }
        return 0;
    }

    private void requestSnapshot() {
        AtomicCounter toggle = ClusterControl.findControlToggle(
                cluster.aeron().countersReader(), cluster.context().clusterId());
        if (toggle != null && ClusterControl.ToggleState.SNAPSHOT.toggle(toggle)) {
            snapshotPosition = replica.position();
        }
    }

    private Status status() {
        // A hash costs as much as a snapshot. Only at position 0 can the state change while the position does not.
        if (hashPosition != replica.position() || hashPosition == 0) {
            hashPosition = replica.position();
            hash = replica.stateHash();
        }
        return new Status(cluster.role() == Cluster.Role.LEADER, folder.founded(), hashPosition, hash);
    }

    @Override
    public void onTerminate(Cluster cluster) {}

    @Override
    public void onSessionOpen(ClientSession session, long time) {}

    @Override
    public void onTimerEvent(long correlationId, long time) {}

    /** Only the leader sends, and it never waits for a slow client, whose next message asks for the rest. */
    private final class Egress implements Replica.Sessions {
        private final ExpandableArrayBuffer buffer = new ExpandableArrayBuffer();

        @Override
        public boolean offer(long sessionId, Protocol message) {
            ClientSession session = cluster.role() == Cluster.Role.LEADER ? cluster.getClientSession(sessionId) : null;
            if (session == null) {
                return false;
            }
            int length = Frames.write(message, buffer, 0);
            long result = session.offer(buffer, 0, length);
            return (result == Publication.ADMIN_ACTION ? session.offer(buffer, 0, length) : result) > 0;
        }

        @Override
        public void close(long sessionId) {
            cluster.closeClientSession(sessionId);
        }
    }
}
