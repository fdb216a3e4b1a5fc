package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
    private static final Path ROOT = Path.of(System.getProperty("nacre.root"));
    private static final Path SAMPLES = ROOT.resolve("examples/replay");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int replay(Object... args) {
        String[] words = Stream.concat(Stream.of("replay"), Stream.of(args))
                .map(Object::toString)
                .toArray(String[]::new);
        return Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    }

    @Test
    void writesEachFileWithItsHeader() throws IOException {
        Path book = folder.resolve("book.csv");
        Path trades = folder.resolve("trades.csv");
        Path queue = folder.resolve("queue.csv");

        int status = replay(
                SAMPLES.resolve("messages.csv"),
                "--seed=" + SAMPLES.resolve("book.csv"),
                "--orders=" + SAMPLES.resolve("orders.nacre"),
                "--symbol=XYZ",
                "--top-of-book=" + book,
                "--depth=2",
                "--trades=" + trades,
                "--queue=" + queue);

        assertThat(status).isZero();
        assertThat(err.toString()).isEmpty();
        assertThat(Files.readAllLines(book))
                .hasSize(401)
                .startsWith("row,bid,bid_size,offer,offer_size,bid_2,bid_size_2,offer_2,offer_size_2");
        assertThat(trades).content().startsWith("row,time,symbol,price,size,taker,buy_id,sell_id,own\n");
        assertThat(queue).content().startsWith("row,time,id,price,ahead,open\n").contains(",JOIN,");
    }

    @Test
    void printsWhatTheDocsShow() throws IOException {
        List<String> shown = Files.readAllLines(ROOT.resolve("docs/replay.md")).stream()
                .dropWhile(line -> !line.equals("```text"))
                .skip(1)
                .takeWhile(line -> !line.equals("```"))
                .toList();

        replay(SAMPLES.resolve("mbo.csv"), "--orders", SAMPLES.resolve("orders.nacre"));

        assertThat(shown).isNotEmpty();
        assertThat(out.toString().lines()).containsSequence(shown);
    }

    @Test
    void readsStandardInput() throws IOException {
        InputStream before = System.in;
        try (InputStream sample = Files.newInputStream(SAMPLES.resolve("messages.csv"))) {
            System.setIn(sample);
            assertThat(replay("-")).isZero();
        } finally {
            System.setIn(before);
        }

        assertThat(out.toString()).startsWith("<stdin>: LOBSTER messages").containsPattern("events +400");
    }

    @Test
    void aBadRowLeavesAnEarlierOutputAsItWas() throws IOException {
        Path in = Files.writeString(folder.resolve("in.csv"), "34200,1,1,100,100000,1\n34201,1,2,ten,100000,1\n");
        Path book = Files.writeString(folder.resolve("book.csv"), "earlier");

        assertThat(replay(in, "--top-of-book", book)).isEqualTo(2);
        assertThat(err.toString().lines()).containsExactly(in + ":2: the size 'ten' is not a number");
        assertThat(out.toString()).isEmpty();
        assertThat(book).hasContent("earlier");
    }

    @ParameterizedTest
    @CsvSource({
        "none.csv, none.csv: cannot be read: no such file",
        "a.csv --depth 0 --top-of-book b.csv, --depth must be from 1 to 1000",
        "a.csv --depth 1001 --top-of-book b.csv, --depth must be from 1 to 1000",
        "a.csv --depth 2, --depth needs --top-of-book",
        "a.csv --queue b.csv, --queue needs --orders",
        "a.csv --fills b.csv, --fills needs --orders or --strategy",
        "a.csv --without SR-PEARL-2025-50, --without needs --orders or --strategy",
        "a.csv --strategy None.java, None.java: cannot be read: no such file",
        "a.csv --latency 5, is not a time with its unit",
        "a.csv --latency=-1ms, is not a time with its unit",
        "a.csv --data-latency 0.5ns, is not in whole nanoseconds",
        "a.csv --sede b.csv, did you mean '--seed'?",
        "- --seed -, only one file can come from standard input"
    })
    void badUseGetsOneMessage(String args, String message) {
        assertThat(replay((Object[]) args.split(" "))).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains(message);
    }

    @Test
    void theHelpHasAnExample() {
        assertThat(replay("--help")).isZero();
        assertThat(out.toString()).contains("nacre replay examples/replay/mbo.csv");
    }
}
