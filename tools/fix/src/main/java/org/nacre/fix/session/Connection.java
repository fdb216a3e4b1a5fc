package org.nacre.fix.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;

/** One client's socket, which never blocks. What is sent stays here until {@link #flush}, after the journal is forced. */
final class Connection {
    private static final int BUFFER = 1 << 16;
    private static final int CONGESTED = 1 << 10;
    private static final int MAX_QUEUED = 1 << 12;
    private static final Duration LINGER = Duration.ofSeconds(2);

    private final SocketChannel channel;
    private final SelectionKey key;
    private final String address;
    private final ByteBuffer in = ByteBuffer.allocate(2 * Framer.MAX_BODY).flip();
    private ByteBuffer out = ByteBuffer.allocate(2 * BUFFER);
    private final Deque<Iterator<String>> queued = new ArrayDeque<>();
    private final long opened = System.nanoTime();
    private long lastProgress = opened;

    /** How long the socket had taken nothing at the last flush. A pause of the server's own is no fault of the client's. */
    private long refusedNanos;

    private long hungUpAt;
    private boolean hungUp;
    private boolean ended;
    private boolean behind;

    Connection(SocketChannel channel, Selector selector) throws IOException {
        this.channel = channel;
        channel.configureBlocking(false);
        channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
        address = channel.socket().getInetAddress().getHostAddress();
        key = channel.register(selector, SelectionKey.OP_READ, this);
    }

    String address() {
        return address;
    }

    /** Takes what the socket has, as far as there is room. */
    void read() {
        if (hungUp) {
            in.position(in.limit());
        }
        in.compact();
        try {
            ended |= channel.read(in) < 0;
        } catch (IOException e) {
            ended = true;
        }
        in.flip();
    }

    Optional<String> nextMessage() throws ProtocolException {
        return Framer.next(in);
    }

    /** Returns whether the client will send no more. */
    boolean hasEnded() {
        return ended;
    }

    void send(String message) {
        send(Iterators.singletonIterator(message));
    }

    void send(Iterator<String> messages) {
        queued.add(messages);
    }

    /** Returns whether reports had better wait in the mailbox. */
    boolean isCongested() {
        return queued.size() >= CONGESTED;
    }

    /** Returns whether the socket took all that it was last given, and little has been sent since. */
    boolean isKeepingUp() {
        return !behind && !isCongested();
    }

    boolean isDrained() {
        return queued.isEmpty() && out.position() == 0;
    }

    /** Returns whether the client has read nothing for so long, or asks for answers faster than it reads them. */
    boolean isStuck(Duration patience) {
        return queued.size() > MAX_QUEUED || refusedNanos > patience.toNanos();
    }

    boolean isOlderThan(Duration age) {
        return hasPassed(age, opened);
    }

    /** Writes as much as the socket takes. The client is slowed while {@code listen} is false. */
    void flush(boolean listen) {
        while (out.position() < BUFFER && !queued.isEmpty()) {
            if (queued.element().hasNext()) {
                put(queued.element().next().getBytes(ISO_8859_1));
            } else {
                queued.remove();
            }
        }
        try {
            if (out.position() == 0 || write() > 0) {
                lastProgress = System.nanoTime();
            }
            refusedNanos = System.nanoTime() - lastProgress;
            if (hungUp && isDrained()) {
                // Closing with input unread would reset the connection, and the client might never see its Logout.
                channel.shutdownOutput();
            }
        } catch (IOException e) {
            ended = true;
            queued.clear();
            out.clear();
        }
        behind = !isDrained();
        key.interestOps((listen && !ended ? SelectionKey.OP_READ : 0) | (behind ? SelectionKey.OP_WRITE : 0));
    }

    /** Takes no more messages, and closes once what was sent is out. */
    void hangUp() {
        if (!hungUp) {
            hungUp = true;
            hungUpAt = System.nanoTime();
        }
    }

    boolean isHungUp() {
        return hungUp;
    }

    boolean isFinished() {
        return hungUp && ((ended && isDrained()) || hasPassed(LINGER, hungUpAt));
    }

    void close() throws IOException {
        channel.close();
    }

    /** Only the snapshot of a very deep book can be too long for the buffer. */
    private void put(byte[] message) {
        if (message.length > out.remaining()) {
            out = ByteBuffer.allocate(BUFFER + message.length).put(out.flip());
        }
        out.put(message);
    }

    private int write() throws IOException {
        int written = channel.write(out.flip());
        out.compact();
        return written;
    }

    private static boolean hasPassed(Duration time, long since) {
        return System.nanoTime() - since > time.toNanos();
    }
}
