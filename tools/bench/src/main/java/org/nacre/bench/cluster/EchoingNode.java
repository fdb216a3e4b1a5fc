package org.nacre.bench.cluster;

import io.aeron.Publication;
import io.aeron.cluster.service.ClientSession;
import io.aeron.logbuffer.Header;
import java.io.IOException;
import java.nio.file.Path;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.IdleStrategy;
import org.nacre.cluster.ClusterNode;
import org.nacre.cluster.Members;
import org.nacre.cluster.internal.EngineService;
import org.nacre.cluster.internal.Node;
import org.nacre.cluster.internal.NodeFolder;
import org.nacre.cluster.internal.StatusPort;
import org.nacre.cluster.internal.Transport;

/** A member that serves Nacre's clients as any other does, and sends a marked message straight back. */
public final class EchoingNode extends EngineService {
    /** No frame starts so. */
    static final int ECHO = -1;

    private final IdleStrategy idle = Transport.idleStrategy();

    private EchoingNode(NodeFolder folder, StatusPort status) {
        super(folder, status, ClusterNode.SNAPSHOT_EVERY, EchoingNode::log);
    }

    /** Takes {@code --id N --members LIST --data DIR}, in that order. */
    public static void main(String[] args) throws IOException {
        try (Node node = new Node(
                Members.parse(args[3]),
                Integer.parseInt(args[1]),
                Path.of(args[5]),
                EchoingNode::log,
                EchoingNode::new)) {
            node.run();
        }
    }

    private static void log(String line) {
        System.err.println(line);
    }

    @Override
    public void onSessionMessage(
            ClientSession session, long time, DirectBuffer buffer, int offset, int length, Header header) {
        if (buffer.getInt(offset) != ECHO) {
            super.onSessionMessage(session, time, buffer, offset, length, header);
            return;
        }
        idle.reset();
        for (long result = session.offer(buffer, offset, length);
                result == Publication.BACK_PRESSURED || result == Publication.ADMIN_ACTION;
                result = session.offer(buffer, offset, length)) {
            idle.idle();
        }
    }
}
