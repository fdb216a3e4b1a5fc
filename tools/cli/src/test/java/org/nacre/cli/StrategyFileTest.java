package org.nacre.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code nacre replay --strategy}, and the options that go with it. */
class StrategyFileTest {
    private static final Path ROOT = Path.of(System.getProperty("nacre.root"));
    private static final Path FLOW = ROOT.resolve("examples/replay/mbo.csv");
    private static final String IMPORTS =
            "import org.nacre.replay.*; import org.nacre.model.*; import org.nacre.model.command.*;\n";
    private static final String BUY_AT_ONCE = IMPORTS + """
            class Mine implements Strategy {
                static int runs;

                public void onStart(Market market) {
                    market.submit(NewOrder.market(1, market.symbol(), Side.BUY, 10 * ++runs));
                }
            }
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(Path flow, Path strategy, String... more) {
        Stream<String> words =
                Stream.concat(Stream.of("replay", flow.toString(), "--strategy=" + strategy), Stream.of(more));
        return Main.execute(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
    }

    private Path source(String text) throws IOException {
        return Files.writeString(folder.resolve("My.java"), text);
    }

    private static List<String> blockOfTheManual(String language) throws IOException {
        return Files.readAllLines(ROOT.resolve("docs/backtest.md")).stream()
                .dropWhile(line -> !line.equals("```" + language))
                .skip(1)
                .takeWhile(line -> !line.equals("```"))
                .toList();
    }

    @Test
    void theMarketMakerFaresAsTheManualShows() throws IOException {
        Path example = ROOT.resolve("examples/market-making");

        int status = run(
                example.resolve("flow.csv"),
                example.resolve("MarketMaker.java"),
                "--latency=2ms",
                "--away=" + example.resolve("away.csv"),
                "--without=SR-PEARL-2025-50");

        assertThat(status).isZero();
        assertThat(blockOfTheManual("text")).hasSizeGreaterThan(10);
        assertThat(out.toString().lines()).containsSequence(blockOfTheManual("text"));
    }

    @Test
    void theManualsProgramIsTheExampleAndWritesEachFile() throws IOException {
        Path example = ROOT.resolve("examples/backtest/JoinTheBid.java");
        Path fills = folder.resolve("fills.csv");
        Path pnl = folder.resolve("pnl.csv");
        Path page = folder.resolve("page.html");

        assertThat(run(FLOW, example, "--fills=" + fills, "--pnl=" + pnl, "--html=" + page))
                .isZero();

        assertThat(Files.readAllLines(example)).hasSizeLessThan(30).isEqualTo(blockOfTheManual("java"));
        // 100 bought at 24.98 earn a rebate of 0.335, and are worth 25.01 at the end.
        assertThat(fills).content().contains(",1,buy,42,24.98,maker,-0.1407,42,", ",1,buy,58,24.98,maker,-0.1943,100,");
        assertThat(pnl)
                .content()
                .startsWith("row,time,midpoint,position,cash,fees,rebates,pnl\n")
                .endsWith(",25.01,100,-2497.665,0.00,0.335,3.335\n");
        assertThat(page).content().contains("\"fillCount\":2");
    }

    @Test
    void eachRunOfAComparisonStartsAfresh() throws IOException {
        Path file = Files.writeString(folder.resolve("any name.txt"), "package mine;\r\n" + BUY_AT_ONCE, UTF_16);

        assertThat(run(FLOW, file, "--without=SR-PEARL-2025-50")).isZero();
        assertThat(out.toString()).containsPattern("position +10 +10\\R").contains("Both runs have the same fills.");
    }

    @ParameterizedTest
    @CsvSource({
        "--latency=0, 09:30:00.000000000",
        "--latency=250us, 09:30:00.000250000",
        "--latency=1s --order-latency=1.5ms, 09:30:00.001500000",
        "--data-latency=7ns, 09:30:00.000000000"
    })
    void anOrderArrivesAfterItsLatency(String options, String time) throws IOException {
        Path fills = folder.resolve("fills.csv");
        String[] words = Stream.concat(Stream.of("--fills=" + fills), Stream.of(options.split(" ")))
                .toArray(String[]::new);

        assertThat(run(FLOW, source(BUY_AT_ONCE), words)).isZero();
        assertThat(fills).content().contains("," + time + ",1,buy,10,");
    }

    @Test
    void aScenarioGivesAStrategyItsSetUpAndNoOrders() throws IOException {
        Path setUp = Files.writeString(folder.resolve("set-up.nacre"), "fees fee=0.001\nsymbol XYZ\n");

        assertThat(run(FLOW, source(BUY_AT_ONCE), "--orders=" + setUp)).isZero();
        assertThat(out.toString()).containsPattern("fees paid +\\$0.01\\R");
        assertThat(run(FLOW, source(BUY_AT_ONCE), "--orders=" + FLOW.resolveSibling("orders.nacre")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("beside --strategy it may give only the set-up");
    }

    static Stream<Arguments> badFiles() {
        String start = "class A implements Strategy {\n public void onStart(Market m) {\n %s\n }\n}";
        return Stream.of(
                arguments(start.formatted("m.sumbit(null);"), "My.java:4: cannot find symbol; symbol: method sumbit"),
                arguments(
                        start.formatted("int i = 1 / 0;"),
                        "My.java:4: the strategy failed: java.lang.ArithmeticException"),
                arguments(start.formatted("m.submit(Cancel.of(-1));"), "My.java:4: the strategy failed"),
                arguments(
                        start.formatted("onStart(m);"), "My.java:4: the strategy failed: java.lang.StackOverflowError"),
                arguments(start.formatted("m.at(m.time(), () -> onStart(m));"), "have let no time pass"),
                arguments("class A implements Strategy {\n static int i = 1 / 0;\n}", "My.java:3: the strategy failed"),
                arguments("class A implements Strategy {\n int i = 1 / 0;\n}", "My.java:3: the strategy failed"),
                arguments("class A {}", "My.java: it has no class that implements org.nacre.replay.Strategy"),
                arguments("class A implements Strategy {} class B extends A {}", "several strategies, A and B"),
                arguments("record A(int size) implements Strategy {}", "A needs a constructor with no parameters"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void badFiles(String text, String message) throws IOException {
        Path fills = folder.resolve("fills.csv");

        assertThat(run(FLOW, source(IMPORTS + text), "--fills=" + fills)).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains(message);
        assertThat(fills).doesNotExist();
    }
}
