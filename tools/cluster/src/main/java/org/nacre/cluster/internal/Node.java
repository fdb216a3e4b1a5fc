package org.nacre.cluster.internal;

import com.google.common.base.Throwables;
import com.google.common.io.Closer;
import com.google.common.util.concurrent.Uninterruptibles;
import io.aeron.cluster.service.ClusteredService;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.agrona.CloseHelper;
import org.nacre.cluster.Members;

/** A member's life: it takes its folder and ports, and keeps a service running on them until it is closed. */
public final class Node implements AutoCloseable {
    private static final Duration WATCH_EVERY = Duration.ofMillis(200);
    /** A stop sooner than this after a start has a cause that another start will not cure. */
    private static final long SHORT_LIFE_NANOS = TimeUnit.SECONDS.toNanos(8);

    private final Closer resources = Closer.create();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Consumer<String> log;
    private final Supplier<AeronStack> launcher;
    private AeronStack stack;
    private long started;

    public Node(
            Members members,
            int id,
            Path path,
            Consumer<String> log,
            BiFunction<NodeFolder, StatusPort, ClusteredService> service)
            throws IOException {
        this.log = log;
        InetSocketAddress address = members.address(id);
        try {
            NodeFolder folder = resources.register(new NodeFolder(path, members, id));
            checkPortsAreFree(address);
            folder.checkAgainstOtherMembers();
            folder.writeLabel();
            StatusPort status = resources.register(new StatusPort(members, id));
            launcher = () -> new AeronStack(members, id, folder, service.apply(folder, status), this::report);
            stack = launch();
        } catch (IOException e) {
            resources.close();
            throw e;
        }
    }

    public void run() throws IOException {
        while (!Uninterruptibles.awaitUninterruptibly(closed, WATCH_EVERY)) {
            restartIfStopped();
        }
    }

    private synchronized void restartIfStopped() throws IOException {
        if (closed.getCount() > 0 && stack.hasStopped()) {
            if (System.nanoTime() - started < SHORT_LIFE_NANOS) {
                throw new IOException("Aeron stopped just after it had started; the log has the cause");
            }
            log.accept("Aeron has stopped, and is started again");
            stack.close();
            stack = launch();
        }
    }

    private AeronStack launch() throws IOException {
        try {
            AeronStack launched = launcher.get();
            started = System.nanoTime();
            return launched;
        } catch (RuntimeException e) {
            throw new IOException("Aeron does not start: " + describe(e), e);
        }
    }

    private void report(Throwable problem) {
        if (closed.getCount() > 0) {
            log.accept(describe(problem));
        }
    }

    private static String describe(Throwable problem) {
        return Throwables.getCausalChain(problem).stream()
                .map(each -> each.getMessage() == null ? each.toString() : each.getMessage())
                .collect(Collectors.joining(": "));
    }

    /** Aeron binds some ports only in an election, when it is late to say that they are taken. */
    static void checkPortsAreFree(InetSocketAddress first) throws IOException {
        for (int port = first.getPort(); port < first.getPort() + Members.PORTS; port++) {
            try {
                new DatagramSocket(port, first.getAddress()).close();
            } catch (SocketException e) {
                throw new IOException(
                        "cannot listen on " + Transport.endpoint(first.getAddress(), port) + ": " + e.getMessage(), e);
            }
        }
    }

    @Override
    public synchronized void close() {
        if (closed.getCount() > 0) {
            closed.countDown();
            stack.close();
            CloseHelper.quietClose(resources);
        }
    }
}
