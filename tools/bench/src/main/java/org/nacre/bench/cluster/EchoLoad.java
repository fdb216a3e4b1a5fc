package org.nacre.bench.cluster;

import static com.google.common.base.Preconditions.checkState;

import io.aeron.cluster.client.AeronCluster;
import org.agrona.concurrent.UnsafeBuffer;
import org.nacre.cluster.Members;
import org.nacre.cluster.internal.ClientDriver;
import org.nacre.codec.Codec;
import org.nacre.codec.internal.Frames;
import org.nacre.codec.internal.Protocol.Submit;
import org.nacre.model.Side;

/** Aeron's own client, with the settings of Nacre's. It sends as many bytes as a new order takes, and reads none. */
final class EchoLoad implements Load {
    private final UnsafeBuffer message =
            new UnsafeBuffer(Frames.write(new Submit(1, 0, 0, Codec.encode(OrderLoad.order(1, Side.BUY, 1)))));
    private final ClientDriver driver;
    private final AeronCluster session;
    private int answers;

    EchoLoad(Members members) {
        message.putInt(0, EchoingNode.ECHO);
        driver = new ClientDriver(members);
        session = AeronCluster.connect(driver.session((id, time, buffer, offset, length, header) -> answers++));
    }

    @Override
    public boolean send() {
        return session.offer(message, 0, message.capacity()) > 0;
    }

    @Override
    public int poll() {
        session.pollEgress();
        checkState(!session.isClosed(), "the echo session was lost: the machine is too busy to measure on");
        int count = answers;
        answers = 0;
        return count;
    }

    @Override
    public void close() {
        session.close();
        driver.close();
    }
}
