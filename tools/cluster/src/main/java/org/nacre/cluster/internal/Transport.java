package org.nacre.cluster.internal;

import com.google.common.net.HostAndPort;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.driver.media.PortManager;
import io.aeron.driver.media.UdpChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.DatagramChannel;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.agrona.ErrorHandler;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.nacre.cluster.Members;

/** The settings of Aeron that nodes and clients share. They suit a small machine: few threads, and none that spins. */
public final class Transport {
    // What each of a member's ports is for, counted from its first.
    static final int INGRESS = 0;
    static final int CONSENSUS = 1;
    static final int LOG = 2;
    static final int CATCH_UP = 3;
    static final int ARCHIVE = 4;
    static final int STATUS = 5;
    static final int FIRST_SPARE = 6;

    /** A message may take an eighth of a term, which is the unit of Aeron's buffers. */
    private static final int TERM_LENGTH = 1 << 20;

    private Transport() {}

    public static IdleStrategy idleStrategy() {
        return new BackoffIdleStrategy(0, 0, TimeUnit.MICROSECONDS.toNanos(20), TimeUnit.MILLISECONDS.toNanos(1));
    }

    /** A media driver, which moves the packets, with its buffers in this folder. It binds to no wildcard address. */
    static MediaDriver.Context driver(Path folder, InetAddress host, ErrorHandler errors) {
        return new MediaDriver.Context()
                .aeronDirectoryName(folder.toString())
                .dirDeleteOnStart(true)
                .dirDeleteOnShutdown(true)
                .threadingMode(ThreadingMode.SHARED)
                .sharedIdleStrategy(idleStrategy())
                .termBufferSparseFile(true)
                .publicationTermBufferLength(TERM_LENGTH)
                .ipcTermBufferLength(TERM_LENGTH)
                .senderPortManager(new BoundTo(host))
                .errorHandler(errors);
    }

    static InetSocketAddress address(Members members, int id, int port) {
        InetSocketAddress first = members.address(id);
        return new InetSocketAddress(first.getAddress(), first.getPort() + port);
    }

    static String endpoint(Members members, int id, int port) {
        InetSocketAddress address = address(members, id, port);
        return endpoint(address.getAddress(), address.getPort());
    }

    static String endpoint(InetAddress host, int port) {
        return HostAndPort.fromParts(host.getHostAddress(), port).toString();
    }

    /** The address of this machine that a member can answer to: loopback for a member on loopback. It sends nothing. */
    static InetAddress localAddressToward(InetSocketAddress member) throws IOException {
        try (DatagramChannel probe = DatagramChannel.open()) {
            return ((InetSocketAddress) probe.connect(member).getLocalAddress()).getAddress();
        }
    }

    static byte[] copy(DirectBuffer buffer, int offset, int length) {
        byte[] bytes = new byte[length];
        buffer.getBytes(offset, bytes);
        return bytes;
    }

    private record BoundTo(InetAddress host) implements PortManager {
        @Override
        public InetSocketAddress getManagedPort(UdpChannel channel, InetSocketAddress wanted) {
            return wanted.getAddress().isAnyLocalAddress() ? new InetSocketAddress(host, wanted.getPort()) : wanted;
        }

        @Override
        public void freeManagedPort(InetSocketAddress address) {}
    }
}
