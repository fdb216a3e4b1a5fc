package org.nacre.cluster.internal;

import io.aeron.archive.Archive;
import io.aeron.archive.ArchiveThreadingMode;
import io.aeron.archive.ArchiveTool;
import io.aeron.archive.checksum.Checksums;
import io.aeron.archive.client.AeronArchive;
import io.aeron.archive.client.ArchiveException;
import io.aeron.cluster.ClusteredMediaDriver;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.cluster.service.ClusteredServiceContainer;
import io.aeron.driver.MediaDriver;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.CloseHelper;
import org.agrona.ErrorHandler;
import org.agrona.IoUtil;
import org.agrona.concurrent.NoOpLock;
import org.nacre.cluster.Members;

/** The four parts of Aeron that make a member: the media driver, the archive, the consensus module and the service. */
final class AeronStack implements AutoCloseable {
    private static final long LEADER_TIMEOUT_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final int MAX_CLIENTS = 250;
    /** Each write is forced to the disk before it counts towards a majority. */
    private static final int FORCE_WRITES = 1;

    private static final String LOCAL = "aeron:ipc?term-length=64k";

    private final Members members;
    private final int id;
    private final NodeFolder folder;
    private final ErrorHandler errors;
    /** Buffers and marks of liveness, of no use to the next start. With stale marks Aeron would not start for 10 s. */
    private final Path run;

    private final ClusteredMediaDriver driver;
    private final ClusteredServiceContainer container;
    private volatile boolean terminated;

    AeronStack(Members members, int id, NodeFolder folder, ClusteredService service, ErrorHandler errors) {
        this.members = members;
        this.id = id;
        this.folder = folder;
        this.errors = errors;
        run = folder.resolve("run");
        IoUtil.delete(run.toFile(), false);
        driver = launchDriver();
        try {
            container = ClusteredServiceContainer.launch(new ClusteredServiceContainer.Context()
                    .clusteredService(service)
                    .aeronDirectoryName(driver.mediaDriver().aeronDirectoryName())
                    .clusterDir(folder.resolve("cluster").toFile())
                    .markFileDir(run.toFile())
                    .archiveContext(localArchive())
                    .idleStrategySupplier(Transport::idleStrategy)
                    .terminationHook(() -> terminated = true)
                    .errorHandler(errors));
        } catch (RuntimeException e) {
            driver.close();
            throw e;
        }
    }

    boolean hasStopped() {
        return terminated
                || container.context().aeron().isClosed()
                || driver.consensusModule().context().aeron().isClosed()
                || driver.archive().context().aeron().isClosed();
    }

    private ClusteredMediaDriver launchDriver() {
        try {
            return ClusteredMediaDriver.launch(media(), archive(), consensus());
        } catch (ArchiveException e) {
            if (!String.valueOf(e.getMessage()).contains("incomplete last fragment")) {
                throw e;
            }
            // A crash tore the last write. That had not been forced, so it never counted towards a majority, and can
            // go.
            errors.onError(new IOException("the log ends in an incomplete write, which is cut off"));
            PrintStream quiet = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
            if (!ArchiveTool.verify(quiet, folder.resolve("archive").toFile(), Set.of(), "CRC-32C", segment -> true)) {
                throw e;
            }
            IoUtil.delete(run.toFile(), false);
            return ClusteredMediaDriver.launch(media(), archive(), consensus());
        }
    }

    private MediaDriver.Context media() {
        int port = members.address(id).getPort();
        return Transport.driver(run.resolve("driver"), members.address(id).getAddress(), errors)
                .receiverWildcardPortRange((port + Transport.FIRST_SPARE) + " " + (port + Members.PORTS - 1));
    }

    private Archive.Context archive() {
        return new Archive.Context()
                .archiveDir(folder.resolve("archive").toFile())
                .markFileDir(run.toFile())
                .controlChannel("aeron:udp?endpoint=" + Transport.endpoint(members, id, Transport.ARCHIVE))
                .localControlChannel(LOCAL)
                .replicationChannel(sparePort())
                .archiveClientContext(new AeronArchive.Context().controlResponseChannel(sparePort()))
                .recordingEventsEnabled(false)
                .segmentFileLength(16 << 20)
                .fileSyncLevel(FORCE_WRITES)
                .catalogFileSyncLevel(FORCE_WRITES)
                .recordChecksum(Checksums.crc32c())
                .replayChecksum(Checksums.crc32c())
                .threadingMode(ArchiveThreadingMode.SHARED)
                .idleStrategySupplier(Transport::idleStrategy)
                .errorHandler(errors);
    }

    private ConsensusModule.Context consensus() {
        return new ConsensusModule.Context()
                .clusterMemberId(id)
                .clusterMembers(IntStream.range(0, members.size())
                        .mapToObj(this::describe)
                        .collect(Collectors.joining("|")))
                .clusterDir(folder.resolve("cluster").toFile())
                .markFileDir(run.toFile())
                .ingressChannel("aeron:udp")
                .logChannel("aeron:udp?term-length=4m")
                .replicationChannel(sparePort())
                .archiveContext(localArchive())
                .fileSyncLevel(FORCE_WRITES)
                .leaderHeartbeatTimeoutNs(LEADER_TIMEOUT_NANOS)
                .startupCanvassTimeoutNs(2 * LEADER_TIMEOUT_NANOS)
                .maxConcurrentSessions(MAX_CLIENTS)
                .idleStrategySupplier(Transport::idleStrategy)
                .terminationHook(() -> terminated = true)
                .errorHandler(errors);
    }

    private String describe(int member) {
        return IntStream.of(
                        Transport.INGRESS, Transport.CONSENSUS, Transport.LOG, Transport.CATCH_UP, Transport.ARCHIVE)
                .mapToObj(port -> Transport.endpoint(members, member, port))
                .collect(Collectors.joining(",", member + ",", ""));
    }

    private String sparePort() {
        return "aeron:udp?endpoint=" + Transport.endpoint(members.address(id).getAddress(), 0);
    }

    private static AeronArchive.Context localArchive() {
        return new AeronArchive.Context()
                .controlRequestChannel(LOCAL)
                .controlResponseChannel(LOCAL)
                .idleStrategy(Transport.idleStrategy())
                .lock(NoOpLock.INSTANCE);
    }

    @Override
    public void close() {
        CloseHelper.closeAll(errors, driver.consensusModule(), container, driver);
        IoUtil.delete(run.toFile(), true);
    }
}
