package org.nacre.cluster.internal;

import io.aeron.Aeron;
import io.aeron.RethrowingErrorHandler;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.cluster.client.EgressListener;
import io.aeron.driver.MediaDriver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.jspecify.annotations.Nullable;
import org.nacre.cluster.Members;

/** A client's own media driver, in a temporary folder that goes when the client or the JVM does. */
public final class ClientDriver implements AutoCloseable {
    private static final long CONNECT_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(4);

    private final Members members;
    private final InetAddress host;
    private final Path folder;
    private final MediaDriver driver;
    private final Thread removal;
    private @Nullable Aeron aeron;

    public ClientDriver(Members members) {
        this.members = members;
        try {
            host = Transport.localAddressToward(members.address(0));
            folder = Files.createTempDirectory("nacre-client-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        removal = new Thread(() -> IoUtil.delete(folder.toFile(), true));
        Runtime.getRuntime().addShutdownHook(removal);
        driver = MediaDriver.launch(Transport.driver(folder.resolve("driver"), host, ClientDriver::ignore));
    }

    /** The settings of one attempt to open a session. */
    public AeronCluster.Context session(EgressListener listener) {
        if (aeron == null || aeron.isClosed()) { // It closes itself if the process has been frozen.
            aeron = Aeron.connect(new Aeron.Context()
                    .aeronDirectoryName(driver.aeronDirectoryName())
                    .awaitingIdleStrategy(Transport.idleStrategy())
                    .subscriberErrorHandler(RethrowingErrorHandler.INSTANCE)
                    .errorHandler(ClientDriver::ignore));
        }
        return new AeronCluster.Context()
                .aeron(aeron)
                .ingressChannel("aeron:udp")
                .ingressEndpoints(IntStream.range(0, members.size())
                        .mapToObj(id -> id + "=" + Transport.endpoint(members, id, Transport.INGRESS))
                        .collect(Collectors.joining(",")))
                .egressChannel("aeron:udp?endpoint=" + Transport.endpoint(host, 0))
                .egressListener(listener)
                .messageTimeoutNs(CONNECT_TIMEOUT_NANOS)
                .idleStrategy(Transport.idleStrategy())
                .errorHandler(ClientDriver::ignore);
    }

    /** Whatever goes wrong in the transport ends the session or silences it, and the client then opens another. */
    private static void ignore(Throwable problem) {}

    @Override
    public void close() {
        CloseHelper.quietCloseAll(aeron, driver);
        IoUtil.delete(folder.toFile(), true);
        try {
            Runtime.getRuntime().removeShutdownHook(removal);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and does no harm.
        }
    }
}
