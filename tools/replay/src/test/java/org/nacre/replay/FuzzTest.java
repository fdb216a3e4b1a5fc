package org.nacre.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.luben.zstd.Zstd;
import com.google.common.primitives.Bytes;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.replay.BinaryFiles.Dbn;
import org.nacre.replay.BinaryFiles.Itch;
import org.nacre.scenario.io.BadInputException;

/**
 * Damages a small file of each format in seeded ways, and backtests on it. Each run must end, with a result or with a
 * message about the file, and must not ask for much memory. {@code -Dnacre.fuzz=20000} makes a long run.
 */
class FuzzTest {
    private static final int MUTATIONS = Integer.getInteger("nacre.fuzz", 150);
    private static final long MAX_BYTES = 64_000_000;
    private static final SampleFlow FLOW = new SampleFlow(9, 60);
    private static final String TIME = "2026-01-05T14:30:0%dZ";
    private static final byte[] TELLING = {0, 1, -1, 127, -128, '\n', ',', '"', '-', '.', '9', 'e', 'F', 'R', 'T'};

    @TempDir
    Path folder;

    static Stream<Arguments> files() {
        byte[] dbn = new Dbn(3, 0)
                .map("XYZ", 20260105, 20260106, "1")
                .orders(FLOW.mbo)
                .bytes();
        byte[] itch = new Itch()
                .directory()
                .state('T')
                .lobster(FLOW.wholeMessages())
                .at(30)
                .replace(1010, 1, 100, 250_000)
                .executeAt(1, 50, 'N', 250_100)
                .auction(50, 250_100)
                .bytes();
        Dbn quotes = new Dbn(2, 1).map("XYZ", 20260105, 20260106, "1");
        StringBuilder plain = new StringBuilder("time,bid,offer\n");
        for (int i = 0; i < 9; i++) {
            quotes.book(i % 2 == 0 ? 0x0A : 0xC3, i % 3, TIME.formatted(i), TIME.formatted(i), "24.99,25.01,100,200");
            plain.append(TIME.formatted(i)).append(",24.9").append(i).append(",25.01\n");
        }
        return Stream.of(
                arguments("DBN", "recording", dbn),
                arguments(
                        "live DBN",
                        "recording",
                        new Dbn(1, Dbn.MIXED)
                                .liveMapping(1, "XYZ", "XYZ")
                                .orders(FLOW.mbo)
                                .bytes()),
                arguments("zstd", "recording", Zstd.compress(dbn)),
                arguments("ITCH", "recording", itch),
                arguments(
                        "ITCH with no lengths",
                        "recording",
                        new Itch()
                                .withoutLengths()
                                .lobster(FLOW.wholeMessages())
                                .bytes()),
                arguments("gzip", "recording", BinaryFiles.gzip(itch)),
                arguments("MBO CSV", "recording", Replays.text(FLOW.mbo).getBytes(UTF_8)),
                arguments("LOBSTER", "messages", Replays.text(FLOW.messages).getBytes(UTF_8)),
                arguments("LOBSTER's books", "seed", Replays.text(FLOW.book).getBytes(UTF_8)),
                arguments("DBN quotes", "away", quotes.bytes()),
                arguments("plain quotes", "away", plain.toString().getBytes(UTF_8)),
                arguments("another venue's DBN", "away", dbn));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    @Timeout(value = 20, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everyMutationEndsInAResultOrAMessage(String format, String role, byte[] original) {
        Replays files = new Replays(folder);
        Path messages = files.write("messages", Replays.text(FLOW.messages));
        Path seed = files.write("seed", Replays.text(FLOW.book));
        ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int refused = 0;
        for (int mutation = 0; mutation < MUTATIONS; mutation++) {
            Path file = files.write("mutant", mutation == 0 ? original : mutate(original, new Random(mutation)));
            Backtest backtest = switch (role) {
                case "recording" -> Backtest.of(file).symbol("XYZ");
                case "messages" -> Backtest.of(file).seed(seed);
                case "seed" -> Backtest.of(messages).seed(file);
                default -> Backtest.of(messages).addAway(file);
            };
            long before = memory.getCurrentThreadAllocatedBytes();
            try {
                assertThat(backtest.run(new RandomTrader(mutation)).toString()).contains("P&L");
            } catch (IllegalArgumentException e) {
                assertThat(mutation).as("the clean file: %s", e).isPositive();
                assertThat(e).as("mutation %d", mutation).hasCauseInstanceOf(BadInputException.class);
                assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("\n", "Exception", "null");
                refused++;
            }
            assertThat(memory.getCurrentThreadAllocatedBytes() - before).isLessThan(MAX_BYTES);
        }
        assertThat(refused).as(format).isPositive();
    }

    private static byte[] mutate(byte[] original, Random random) {
        byte[] file = original.clone();
        for (int edits = 1 + random.nextInt(3); edits > 0 && file.length > 0; edits--) {
            // Headers are short and decide much, so they get a third of the edits.
            int at = random.nextInt(random.nextInt(3) == 0 ? Math.min(400, file.length) : file.length);
            int end = Math.min(file.length, at + 1 + random.nextInt(random.nextBoolean() ? 8 : 120));
            switch (random.nextInt(8)) {
                case 0 -> file = Arrays.copyOf(file, at);
                case 1 -> file = Bytes.concat(Arrays.copyOf(file, at), Arrays.copyOfRange(file, end, file.length));
                case 2 -> file = Bytes.concat(Arrays.copyOf(file, end), Arrays.copyOfRange(file, at, file.length));
                case 3 -> Arrays.fill(file, at, end, TELLING[random.nextInt(TELLING.length)]);
                case 4 -> file[at] = TELLING[random.nextInt(TELLING.length)];
                default -> file[at] ^= (byte) (1 << random.nextInt(8));
            }
        }
        return file;
    }
}
