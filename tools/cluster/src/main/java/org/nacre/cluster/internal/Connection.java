package org.nacre.cluster.internal;

import io.aeron.cluster.client.AeronCluster;
import io.aeron.cluster.client.ClusterException;
import io.aeron.cluster.client.EgressListener;
import io.aeron.exceptions.AeronException;
import io.aeron.logbuffer.Header;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.jspecify.annotations.Nullable;
import org.nacre.cluster.Members;
import org.nacre.codec.Codec;
import org.nacre.codec.internal.Frames;
import org.nacre.codec.internal.Protocol;

/** A session with a cluster's leader, opened again whenever it is lost. A message on its way at that moment may be lost. */
final class Connection implements EgressListener, AutoCloseable {
    private final ClientDriver driver;
    private final Consumer<Protocol> onMessage;
    private final Runnable onBreak;
    private final ExpandableArrayBuffer buffer = new ExpandableArrayBuffer();
    private AeronCluster.@Nullable AsyncConnect connecting;
    private @Nullable AeronCluster session;
    private String lastProblem = "";

    /** The second listener is told of each change of session or leader. */
    Connection(Members members, Consumer<Protocol> onMessage, Runnable onBreak) {
        this.driver = new ClientDriver(members);
        this.onMessage = onMessage;
        this.onBreak = onBreak;
    }

    int poll() {
        try {
            if (session == null) {
                connecting = connecting == null ? AeronCluster.asyncConnect(driver.session(this)) : connecting;
                session = connecting.poll();
            } else if (session.isClosed()) {
                drop();
            } else {
                return session.pollEgress();
            }
        } catch (AeronException e) {
            lastProblem = e instanceof ClusterException ? String.valueOf(e.getMessage()) : "";
            drop();
        }
        return 0;
    }

    boolean isOpen() {
        return session != null && !session.isClosed();
    }

    /** What the cluster said against the last session, such as that it has too many, or nothing. */
    String lastProblem() {
        return lastProblem;
    }

    /** Sends a message if that can be done now, and returns whether it did. */
    boolean offer(Protocol message) {
        return session != null && session.offer(buffer, 0, Frames.write(message, buffer, 0)) > 0;
    }

    /** Gives up the session. The next poll starts another. */
    void drop() {
        CloseHelper.quietCloseAll(session, connecting);
        session = null;
        connecting = null;
        onBreak.run();
    }

    @Override
    public void onMessage(long sessionId, long time, DirectBuffer bytes, int offset, int length, Header header) {
        onMessage.accept(Codec.decode(Transport.copy(bytes, offset, length), Protocol.class));
    }

    @Override
    public void onNewLeader(long sessionId, long term, int leader, String endpoints) {
        onBreak.run();
    }

    @Override
    public void close() {
        drop();
        driver.close();
    }
}
