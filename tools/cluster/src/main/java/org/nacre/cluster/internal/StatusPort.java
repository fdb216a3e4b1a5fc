package org.nacre.cluster.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.nacre.cluster.Members;
import org.nacre.codec.Codec;
import org.nacre.codec.CodecException;
import org.nacre.codec.internal.Frames;
import org.nacre.codec.internal.Protocol.Status;
import org.nacre.codec.internal.Protocol.StatusRequest;

/** A datagram each way, beside the log: a follower has no sessions, and a cluster without a majority no log. */
public final class StatusPort implements Closeable {
    private static final int LONGEST = 512;
    private static final int TRIES = 3;
    private static final int WAIT_MILLIS = 1_000;

    private final DatagramChannel channel = DatagramChannel.open();
    private final ByteBuffer request = ByteBuffer.allocate(LONGEST);

    StatusPort(Members members, int id) throws IOException {
        channel.bind(Transport.address(members, id, Transport.STATUS)).configureBlocking(false);
    }

    /** Answers one request, if one is waiting. */
    void answer(Supplier<Status> status) {
        try {
            SocketAddress sender = channel.receive(request.clear());
            if (sender != null
                    && decode(request.array(), request.position(), StatusRequest.class)
                            .isPresent()) {
                channel.send(ByteBuffer.wrap(Frames.write(status.get())), sender);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Optional<Status> ask(Members members, int id) {
        InetSocketAddress member = Transport.address(members, id, Transport.STATUS);
        byte[] question = Frames.write(new StatusRequest());
        DatagramPacket answer = new DatagramPacket(new byte[LONGEST], LONGEST);
        try (DatagramSocket socket = new DatagramSocket(0, Transport.localAddressToward(member))) {
            socket.connect(member);
            socket.setSoTimeout(WAIT_MILLIS);
            for (int i = 0; i < TRIES; i++) {
                socket.send(new DatagramPacket(question, question.length));
                try {
                    socket.receive(answer);
                } catch (SocketTimeoutException lost) {
                    continue;
                }
                return decode(answer.getData(), answer.getLength(), Status.class);
            }
            return Optional.empty();
        } catch (IOException unreachable) {
            return Optional.empty();
        }
    }

    private static <T> Optional<T> decode(byte[] bytes, int length, Class<T> type) {
        try {
            return Optional.of(Codec.decode(Arrays.copyOf(bytes, length), type));
        } catch (CodecException stray) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
