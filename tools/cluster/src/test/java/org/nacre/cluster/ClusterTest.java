package org.nacre.cluster;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.agrona.BitUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cluster.internal.LocalCluster;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.Command;
import org.nacre.model.command.Halt;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Resume;

/** Real nodes in this process. {@code .ci/cluster} does the same to processes, and kills them. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ClusterTest {
    private static final AddInstrument XYZ = AddInstrument.of(Instrument.equity("XYZ"));

    @TempDir
    Path folder;

    private final Map<Integer, ClusterNode> nodes = new HashMap<>();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final List<String> heard = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();
    private final Engine engine =
            Engine.builder().onEvent(event -> expected.add(event.toString())).build();
    private Members members;

    @AfterEach
    void stopNodes() {
        nodes.values().forEach(ClusterNode::close);
        nodes.clear();
    }

    @Test
    void nothingIsLostOrDoubledWhenTheLeaderGoes() throws IOException {
        members = LocalCluster.freeMembers(3);
        for (int id = 0; id < 3; id++) {
            start(id);
        }
        try (ClusterClient client = client().connect()) {
            List<Command> commands = commands(1_500);
            commands.forEach(engine::submit);
            commands.subList(0, 1_200).forEach(client::submit);
            int leader = awaitLeader();
            nodes.remove(leader).close();
            commands.subList(1_200, commands.size()).forEach(client::submit);
            client.awaitAnswers();
            assertThat(heard).isEqualTo(expected);

            start(leader);
            for (int id = 0; id < 3; id++) {
                while (MemberStatus.ask(members, id)
                        .filter(status -> status.position() == commands.size())
                        .isEmpty()) {
                    pause();
                }
                assertThat(MemberStatus.ask(members, id).map(MemberStatus::stateHash))
                        .contains(engine.stateHash());
            }
        }
    }

    @Test
    void aClientGoesOnFromItsCheckpointAfterItAndTheClusterHaveRestarted() throws IOException {
        members = LocalCluster.freeMembers(1);
        start(0);
        List<Command> commands = commands(1_500);
        commands.forEach(engine::submit);
        List<Checkpoint> saved = new ArrayList<>();
        List<String> savedEvents = new ArrayList<>();
        ClusterClient.Builder crashing = client().name("gateway").onCheckpoint(checkpoint -> {
            checkState(checkpoint.applied() < 1_000, "crash");
            saved.add(checkpoint);
            savedEvents.addAll(heard);
            heard.clear();
        });
        try (ClusterClient client = crashing.connect()) {
            commands.subList(0, 500).forEach(client::submit);
            client.awaitAnswers();
            commands.subList(500, 1_200).forEach(client::submit);
            assertThatThrownBy(client::awaitAnswers).hasMessage("crash");
        }
        while (log.stream().noneMatch(line -> line.startsWith("took a snapshot"))) {
            pause();
        }
        stopNodes();
        start(0);
        heard.clear();

        Checkpoint last = saved.get(saved.size() - 1);
        try (ClusterClient client = client().name("gateway").resume(last).connect()) {
            for (long number = last.applied() + 1; number <= commands.size(); number++) {
                client.resubmit(number, null, commands.get((int) number - 1));
            }
            client.awaitAnswers();
        }
        savedEvents.addAll(heard);
        assertThat(savedEvents).isEqualTo(expected);
        assertThat(log).anyMatch(line -> line.startsWith("restored the snapshot"));

        heard.clear();
        try (ClusterClient client = client().name("gateway").connect()) {
            assertThat(client.submit(Resume.of("XYZ"))).isEqualTo(commands.size() + 1);
            client.awaitAnswers();
        }
        assertThat(heard).isEmpty();
        assertThatThrownBy(client().name("gateway").resume(last)::connect).hasMessageEndingWith("are no longer kept");
    }

    @Test
    void aWriteThatACrashToreIsCutOff() throws IOException {
        members = LocalCluster.freeMembers(1);
        start(0);
        try (ClusterClient client = client().connect()) {
            client.submit(XYZ);
            client.awaitAnswers();
        }
        Path catalog = folder.resolve("node0/archive/archive.catalog");
        byte[] whileRecording = Files.readAllBytes(catalog);
        stopNodes();
        Files.write(catalog, whileRecording);
        Path segment = folder.resolve("node0/archive/0-0.rec");
        ByteBuffer frames = ByteBuffer.wrap(Files.readAllBytes(segment)).order(ByteOrder.LITTLE_ENDIAN);
        int end = 0;
        while (frames.getInt(end) > 0) {
            end += BitUtil.align(frames.getInt(end), 32);
        }
        Files.write(segment, frames.putInt(end, 8_192).array()); // A frame's length, and none of its bytes.

        start(0);
        try (ClusterClient client = client().connect()) {
            client.submit(Halt.regulatory("XYZ"));
            client.awaitAnswers();
        }
        assertThat(log).contains("the log ends in an incomplete write, which is cut off");
        assertThat(MemberStatus.ask(members, 0).map(MemberStatus::position)).contains(2L);
    }

    @Test
    void aMemberWithoutAMajorityAnswersNoClient() throws IOException {
        members = LocalCluster.freeMembers(3);
        start(0);
        assertThatThrownBy(client().patience(Duration.ofMillis(1_500))::connect)
                .isInstanceOf(NoMajorityException.class)
                .hasMessageStartingWith("no majority of " + members + " has answered for 1.5 s");
        assertThat(MemberStatus.ask(members, 1)).isEmpty();
    }

    @Test
    void theFolderOfAnEarlierClusterAtTheSameAddressesIsRefused() throws IOException {
        members = LocalCluster.freeMembers(2);
        for (int id = 0; id < 2; id++) {
            Path data = Files.createDirectory(folder.resolve("node" + id));
            Files.writeString(
                    data.resolve("node.properties"),
                    "format=1\nmembers=" + members + "\nid=" + id + "\nfounded=" + (id + 1));
        }
        start(0);
        while (MemberStatus.ask(members, 0).isEmpty()) {
            pause();
        }
        assertThatThrownBy(() -> start(1)).hasMessageContaining("it belongs to another cluster, founded at");
    }

    /** The last one cancels more orders than one reply holds. */
    private static List<Command> commands(int orders) {
        Random random = new Random(2614);
        List<Command> commands = new ArrayList<>(List.of(XYZ));
        for (int id = 1; id <= orders; id++) {
            Price price = Price.ofMicros(10_000L * (995 + random.nextInt(10)));
            commands.add(NewOrder.limit(id, "XYZ", random.nextBoolean() ? Side.BUY : Side.SELL, 100, price));
        }
        commands.add(MassCancel.of("default", MassCancel.Action.CANCEL));
        return commands;
    }

    private void start(int id) throws IOException {
        nodes.put(id, ClusterNode.start(members, id, folder.resolve("node" + id), 400, log::add));
    }

    private ClusterClient.Builder client() {
        return ClusterClient.builder()
                .addShard(members)
                .patience(Duration.ofMinutes(2))
                .onEvent(event -> heard.add(event.toString()));
    }

    private int awaitLeader() {
        for (int id = 0; ; id = (id + 1) % members.size()) {
            if (MemberStatus.ask(members, id).filter(MemberStatus::leader).isPresent()) {
                return id;
            }
        }
    }

    private static void pause() {
        Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(50));
    }
}
