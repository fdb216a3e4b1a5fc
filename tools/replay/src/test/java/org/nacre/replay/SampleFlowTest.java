package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.replay.Replays.Result;

class SampleFlowTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("nacre.root"), "examples", "replay");

    @TempDir
    Path folder;

    @Test
    void theExamplesAreWhatTheGeneratorWrites() {
        SampleFlow.examples()
                .forEach((name, text) -> assertThat(EXAMPLES.resolve(name)).hasContent(text));
        SubDollarFlow.examples()
                .forEach((name, text) -> assertThat(
                                EXAMPLES.resolveSibling("market-making").resolve(name))
                        .hasContent(text));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void bothFormatsRebuildTheGeneratorsBook(long seed) {
        SampleFlow flow = new SampleFlow(seed, 1500);
        Result mbo = new Replays(folder).depth(SampleFlow.LEVELS).play(Replays.text(flow.mbo));
        Result lobster = new Replays(folder)
                .depth(SampleFlow.LEVELS)
                .seed(Replays.text(flow.book))
                .play(Replays.text(flow.messages));

        assertThat(lobster.book()).map(Replays::asLobster).isEqualTo(flow.book);
        assertThat(Replays.asLobster(mbo.lastBook())).isEqualTo(Iterables.getLast(flow.book));
        for (Result result : List.of(lobster, mbo)) {
            assertThat(result.count("executions in our priority")).isEqualTo(flow.executions);
            assertThat(result.trades()).hasSize(flow.executions);
        }
    }

    @Test
    void theExampleOrdersFareAlikeInBothFormats() throws IOException {
        Replays replays = new Replays(folder).orders(Files.readString(EXAMPLES.resolve("orders.nacre")));
        String mbo = replays.play(EXAMPLES.resolve("mbo.csv")).text();
        String lobster = replays.seed(EXAMPLES.resolve("book.csv"))
                .play(EXAMPLES.resolve("messages.csv"))
                .text();

        assertThat(lobster).contains("as maker", "as taker", "FAR cancelled").doesNotContain("Not sent");
        assertThat(lobster.substring(lobster.indexOf("JOIN:"))).isEqualTo(mbo.substring(mbo.indexOf("JOIN:")));
    }

    @ParameterizedTest
    @ValueSource(longs = {11, 12, 13, 14, 15, 16, 17, 18})
    void theRecordingDoesNotReactToOwnOrders(long seed) {
        SampleFlow flow = new SampleFlow(seed, 1000);
        Random random = new Random(seed);
        List<String> kinds = List.of("", "hidden", "floor=100", "post-only", "midpoint", "hidden min=200", "ioc");
        List<String> script = new ArrayList<>(List.of("symbol XYZ"));
        for (int i = 0; i < 60; i++) {
            script.add("at " + LocalTime.of(9, 30, 1).plusSeconds(i * 3L));
            script.add((random.nextBoolean() ? "buy" : "sell") + " M" + i + " 300 @ "
                    + BigDecimal.valueOf(2497 + random.nextInt(7), 2) + " " + kinds.get(random.nextInt(kinds.size())));
        }
        IntStream.range(0, 60).forEach(i -> script.add("cancel M" + i));
        // At the end each recorded order that is left is cancelled by its recorded size, so nothing may remain.
        List<String> rows = new ArrayList<>(flow.mbo);
        rows.addAll(flow.cancelAll());

        Result result = new Replays(folder).orders(Replays.text(script)).play(Replays.text(rows));

        assertThat(result.text()).contains("as maker", "as taker");
        assertThat(result.count("events on orders never added")).isZero();
        assertThat(result.lastBook()).endsWith(",,,,");
        assertThat(result.trades())
                .as("a recorded order trades with no other that has an id")
                .noneMatch(trade -> trade.matches(".*,\\d+,\\d+,"));
    }
}
