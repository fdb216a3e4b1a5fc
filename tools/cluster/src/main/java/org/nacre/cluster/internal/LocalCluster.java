package org.nacre.cluster.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.IoUtil;
import org.nacre.cluster.MemberStatus;
import org.nacre.cluster.Members;

/** Three members as processes on loopback, in a temporary folder, for the demo and the benchmark. None outlives it. */
public final class LocalCluster implements AutoCloseable {
    private static final int SIZE = 3;
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final Members members = freeMembers(SIZE);
    private final Path folder = Files.createTempDirectory("nacre-cluster-");
    private final Map<Integer, Process> processes = new ConcurrentHashMap<>();
    private final List<String> main;
    private final Thread cleanUp = new Thread(this::removeAll);

    /** Starts the members: each is this JVM's class path, these arguments, and then {@code --id}, {@code --members} and {@code --data}. */
    public LocalCluster(String... main) throws IOException {
        this.main = List.of(main);
        Runtime.getRuntime().addShutdownHook(cleanUp);
        for (int id = 0; id < SIZE; id++) {
            start(id);
        }
    }

    /** Members on loopback whose ports are free now, and below those that the system hands out. */
    public static Members freeMembers(int size) throws IOException {
        for (int attempt = 1; ; attempt++) {
            int first = ThreadLocalRandom.current().nextInt(20_000, 32_000);
            Members members = Members.parse(IntStream.range(0, size)
                    .mapToObj(id -> String.valueOf(first + id * Members.PORTS))
                    .collect(Collectors.joining(",")));
            try {
                for (int id = 0; id < size; id++) {
                    Node.checkPortsAreFree(members.address(id));
                }
                return members;
            } catch (IOException taken) {
                if (attempt == 100) {
                    throw taken;
                }
            }
        }
    }

    public Members members() {
        return members;
    }

    public void start(int id) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED",
                "--add-opens=java.base/java.util.zip=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(main);
        command.addAll(List.of(
                "--id",
                String.valueOf(id),
                "--members",
                members.toString(),
                "--data",
                folder.resolve("node" + id).toString()));
        processes.put(
                id,
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(logOf(id).toFile())
                        .start());
    }

    /** Ends a member's process with no warning, as SIGKILL does. */
    public void kill(int id) {
        requireNonNull(processes.remove(id)).destroyForcibly().onExit().join();
    }

    /** Waits until one member leads, and all that have been started stand at its position. Returns its id. */
    public int awaitAgreement() throws IOException {
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE.toNanos(); ) {
            Set<Long> positions = new HashSet<>();
            int leader = -1;
            for (Map.Entry<Integer, Process> each : processes.entrySet()) {
                int id = each.getKey();
                if (!each.getValue().isAlive()) {
                    throw new IOException("member " + id + " has stopped: "
                            + Files.readString(logOf(id)).strip());
                }
                Optional<MemberStatus> status = MemberStatus.ask(members, id);
                positions.add(status.map(MemberStatus::position).orElse(-1L));
                leader = status.filter(MemberStatus::leader).isPresent() ? id : leader;
            }
            if (leader >= 0 && positions.size() == 1) {
                return leader;
            }
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(100));
        }
        throw new IOException("the members have not agreed within " + PATIENCE.toSeconds() + " s");
    }

    private Path logOf(int id) {
        return folder.resolve("node" + id + ".log");
    }

    private synchronized void removeAll() {
        List.copyOf(processes.keySet()).forEach(this::kill);
        IoUtil.delete(folder.toFile(), true);
    }

    @Override
    public void close() {
        removeAll();
        Runtime.getRuntime().removeShutdownHook(cleanUp);
    }
}
