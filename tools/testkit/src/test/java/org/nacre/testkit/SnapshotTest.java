package org.nacre.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.nacre.engine.Engine;
import org.nacre.model.Port;
import org.nacre.model.SnapshotException;
import org.nacre.model.SnapshotException.Problem;
import org.nacre.model.command.Command;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.view.MemberView;

/** Snapshots taken at random points of random days. */
class SnapshotTest {

    @Property(tries = 150)
    void aRestoredEngineGoesOnAsTheOriginal(@ForAll("days") TradingDay day, @ForAll long seed) throws IOException {
        Played straight = Played.of(day);
        Played restored = Played.of(day, List.of());
        SplittableRandom random = new SplittableRandom(seed);
        int oneIn = random.nextInt(2, 40);
        Engine engine = restored.engine();
        for (Command command : day.commands()) {
            if (random.nextInt(oneIn) == 0) {
                engine = Engine.builder()
                        .onEvent(restored.events()::add)
                        .onFeed(restored.feed()::add)
                        .restore(new ByteArrayInputStream(snapshot(engine)));
            }
            engine.submit(command);
        }

        assertThat(restored.events()).isEqualTo(straight.events());
        assertThat(restored.feed()).isEqualTo(straight.feed());
        assertThat(snapshot(engine)).isEqualTo(snapshot(straight.engine()));
    }

    /**
     * What a snapshot forgets may show only later: whether a port's firm was given or follows its MPID, or what a member
     * has traded while it had no limit. So both engines get new ports and limits, made from their own views, and then the rest
     * of the day.
     */
    @Property(tries = 100)
    void aRestoredEngineTakesNewPortsAndLimitsAsTheOriginal(@ForAll("days") TradingDay day, @ForAll long seed)
            throws IOException {
        int played = new SplittableRandom(seed).nextInt(day.commands().size() + 1);
        Played original = Played.of(day, day.commands().subList(0, played));
        original.engine().submit(SetPort.of(Port.of("plain")));
        original.engine().submit(SetPort.of(Port.of("firm").withFirm("firm")));
        original.engine().submit(SetPort.of(Port.of("parent").withMpid("M1").withParent("M1")));
        original.events().clear();
        original.feed().clear();
        List<Event> events = new ArrayList<>();
        List<FeedMessage> feed = new ArrayList<>();
        Engine restored = Engine.builder()
                .onEvent(events::add)
                .onFeed(feed::add)
                .restore(new ByteArrayInputStream(snapshot(original.engine())));
        List<Command> rest = day.commands().subList(played, day.commands().size());

        assertThat(goOn(restored, seed, rest)).isEqualTo(goOn(original.engine(), seed, rest));
        assertThat(restored.ports()).isEqualTo(original.engine().ports());
        assertThat(events).isEqualTo(original.events());
        assertThat(feed).isEqualTo(original.feed());
        assertThat(snapshot(restored)).isEqualTo(snapshot(original.engine()));
    }

    /** Returns the commands that the engine refused, each with its cause. */
    private static List<String> goOn(Engine engine, long seed, List<Command> rest) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Command> commands = new ArrayList<>();
        for (Port port : engine.ports()) {
            MemberView member = engine.member(port.mpid());
            BigDecimal room = BigDecimal.valueOf(random.nextInt(-1, 3) * 1000L);
            commands.add(SetMemberLimits.of(
                    random.nextBoolean()
                            ? member.limits()
                                    .withGrossNotional(
                                            member.grossNotional().add(room).abs())
                            : member.limits()
                                    .withNetNotional(
                                            member.netNotional().abs().add(room).abs())));
            commands.add(SetPort.of(random.nextBoolean() ? port.withMpid("M2") : port.withFirm("F2")));
        }
        commands.addAll(rest);
        List<String> refused = new ArrayList<>();
        for (Command command : commands) {
            try {
                engine.submit(command);
            } catch (IllegalArgumentException refusal) {
                refused.add(command + ": " + refusal.getMessage());
            }
        }
        return refused;
    }

    /** Even a changed magic number is damage: the header's checksum still shows whose the stream was. */
    @Property(tries = 12)
    void changingAnyOneByteIsRefused(
            @ForAll("days") TradingDay day, @ForAll long seed, @ForAll @IntRange(min = 1, max = 255) int bits)
            throws IOException {
        byte[] snapshot = snapshotPartWay(day, seed);
        for (int at = 0; at < snapshot.length; at++) {
            byte[] changed = snapshot.clone();
            changed[at] ^= (byte) bits;
            assertRefused(changed, Problem.DAMAGED, "changed at " + at);
        }
    }

    @Property(tries = 12)
    void cuttingTheStreamAnywhereIsRefused(@ForAll("days") TradingDay day, @ForAll long seed) throws IOException {
        byte[] snapshot = snapshotPartWay(day, seed);
        for (int length = 0; length < snapshot.length; length++) {
            assertRefused(Arrays.copyOf(snapshot, length), Problem.TRUNCATED, "cut at " + length);
        }
    }

    @Provide
    Arbitrary<TradingDay> days() {
        return TradingDays.any();
    }

    private static void assertRefused(byte[] bytes, Problem problem, String how) {
        List<Object> heard = new ArrayList<>();
        SnapshotException refusal = catchThrowableOfType(
                SnapshotException.class,
                () -> Engine.builder().onEvent(heard::add).onFeed(heard::add).restore(new ByteArrayInputStream(bytes)));

        assertThat(refusal).as(how).isNotNull();
        assertThat(refusal.problem()).as(how).isEqualTo(problem);
        assertThat(heard).as(how).isEmpty();
    }

    private static byte[] snapshotPartWay(TradingDay day, long seed) throws IOException {
        int played = new SplittableRandom(seed).nextInt(day.commands().size() + 1);
        return snapshot(Played.of(day, day.commands().subList(0, played)).engine());
    }

    private static byte[] snapshot(Engine engine) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        engine.snapshot(bytes);
        return bytes.toByteArray();
    }
}
