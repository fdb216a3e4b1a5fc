package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.replay.internal.Replay;
import org.nacre.replay.internal.run.OwnScript;
import org.nacre.scenario.io.BadInputException;

class BadInputTest {
    private static final String ROW = "34200,1,1,100,100000,1\n";
    private static final String SYMBOLS = """
            ts_event,action,side,price,size,order_id,symbol
            2026-01-05T14:30:00Z,A,B,10.00,1,1,AAPL
            2026-01-05T14:30:01Z,A,B,10.00,1,2,MSFT
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> recordings() {
        return Stream.of(
                arguments("", "in.csv: the file is empty"),
                arguments("Dear diary\n".repeat(500), "in.csv:1: no header or data row"),
                arguments(Replays.MBO_HEADER, "in.csv:1: no data row follows the header"),
                arguments("100100,5,100000,5\n", "in.csv:1: the row has 4 cells and no header"),
                arguments("bid_px_00,bid_sz_00,ask_px_00,ask_sz_00\n1,1,2,1", "in.csv:1: this is a book file"),
                arguments("x" + ROW + ROW, "in.csv:1: the time 'x34200' is not a number"),
                arguments(ROW + "\n34201,1,2,100", "in.csv:3: the row ends before its direction"),
                arguments(ROW + "34201,5,1,2,100,100000,1", "in.csv:2: the row has 7 cells, but the table has 6"),
                arguments(ROW + "34201,9,2,100,100000,1", "in.csv:2: the type '9' is none of LOBSTER's"),
                arguments(ROW + "34201,1,2,-5,100000,1", "in.csv:2: the size '-5' is not from 0 to 1,000,000,000"),
                arguments(ROW + "34201,1,2,,100000,1", "in.csv:2: the size is empty"),
                arguments(ROW + "34201,1,2,5,10.01,1", "in.csv:2: the price '10.01' is not a whole number: LOBSTER"),
                arguments(ROW + "34201,1,2,5,900000000000,1", "in.csv:2: the price '900000000000' is beyond"),
                arguments(ROW + "34201,1,2,5,100000,0", "in.csv:2: the direction '0' is not 1 (buy) or -1 (sell)"),
                arguments(ROW + "34201,1,1.6E+7,5,100000,1", "in.csv:2: the order id '1.6E+7' has lost its last"),
                arguments(ROW + "1e99,1,2,5,100000,1", "in.csv:2: the time '1e99' is not from 0 to 86,400"),
                arguments(ROW + "34201,7,0,0,5,-1", "in.csv:2: the price '5' of a halt marker"),
                arguments(ROW + "34201,\"1\"x,2,5,100000,1", "in.csv:2: a quote is out of place"),
                arguments(ROW + "9".repeat(200_000), "in.csv:2: the line is longer than the limit"),
                arguments("34200;1;1;1,000;100000;1", "in.csv:1: the size '1,000' is ambiguous"),
                arguments(
                        "Title\ntime,type,id,size,prise,direction\n" + ROW,
                        "in.csv:2: the header has no 'price' column; did you mean that by 'prise'?"),
                arguments("time,type,id,size,price,price,side\n" + ROW, "in.csv:1: the header has two 'price' columns"),
                arguments(Replays.mbo("00,X,B,10,1,1"), "in.csv:2: the action 'X' is none of Databento's"),
                arguments(Replays.mbo("00,A,N,10,1,1"), "in.csv:2: the side 'N' of an order is not B"),
                arguments(Replays.mbo("00,A,B,10.0000001,1,1"), "in.csv:2: the price '10.0000001' is finer"),
                arguments(Replays.mbo("00,A,B,700000,1,1"), "in.csv:2: the price '700000' is ambiguous"),
                arguments(Replays.mbo("00,A,B,\"1,250\",1,1"), "in.csv:2: the price '1,250' is ambiguous"),
                arguments(Replays.mbo("61,A,B,10,1,1"), "in.csv:2: the ts_event '2026-01-05T14:30:61Z' is neither"),
                arguments(Replays.mbo("1767623400,A,B,10,1,1"), "in.csv:2: the ts_event '1767623400' is neither"),
                arguments(Replays.mbo("1.76762E+18,A,B,10,1,1"), "in.csv:2: the ts_event '1.76762E+18' has lost"),
                arguments(SYMBOLS, "in.csv:3: the file mixes symbols, 'AAPL' and 'MSFT': choose one with --symbol"),
                arguments(SYMBOLS.replace("symbol", "publisher_id"), "in.csv:3: the publisher_id 'MSFT' follows"),
                arguments(SYMBOLS.replace("symbol", "flags").replace("AAPL", "64"), "in.csv:2: the flags mark a top"),
                arguments(SYMBOLS.replace("MSFT", ""), "in.csv:3: the symbol is empty"),
                arguments("PK\3\4", "in.csv: is a zip archive or a workbook"),
                arguments("{\"ts_recv\":\"1\",\"hd\":{}}\n", "in.csv: is JSON; convert it to CSV"),
                arguments("\uFEFF[\n  {\n    \"a\": 1", "in.csv: is JSON; convert it to CSV"),
                arguments("[[34200,1,1,100,100000,1]]", "in.csv: is JSON; convert it to CSV"),
                arguments("\1\2\3\0\5", "in.csv: this is not text: it holds a NUL character. Nor does it start as DBN"),
                arguments("time,bid,offer\n09:30,1,2", "quotes can be the --away"),
                arguments(
                        ",34200.0,1,1.1,100,100000,1.2\n0," + ROW,
                        "in.csv:1: the first cell is empty, as when pandas"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void recordings(String text, String message) {
        assertRefused(() -> new Replays(folder).play(text), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "symbol X/at 10:00/away 1 x 2|mine.nacre:3: 'away 1 x 2' has no place in a replay",
                "symbol X/at 10:00/at 9:45|mine.nacre:3: the clock cannot run back from 10:00 to 09:45",
                "symbol X/bye B 1 @ 1|did you mean 'buy'?",
                "symbol X/symbol Y|mine.nacre: it has several symbols: choose one with --symbol",
                "symbol X option|mine.nacre: 'X' is an option",
                "/|mine.nacre: it has no symbol and no orders",
                "symbol APPL|in.csv: no row is of 'APPL'; the file has 'AAPL', 'MSFT'; did you mean 'AAPL'?"
            })
    void ownOrders(String lines, String message) {
        assertRefused(() -> new Replays(folder).orders(lines.replace('/', '\n')).play(SYMBOLS), message);
    }

    @ParameterizedTest
    @CsvSource({
        "d4c3b2a102000400, is a pcap capture of network packets; convert it to",
        "a1b23c4d00020004, is a pcap capture",
        "0a0d0d0a1c0000004d3c2b1a, is a pcap capture",
        "504152311504, is a Parquet or Arrow file; convert it to CSV",
        "fd377a585a00, is packed with xz",
        "1f8b0800, is packed twice"
    })
    void otherFormatsAreNamedEvenWhenPacked(String hex, String message) {
        byte[] bytes = HexFormat.of().parseHex(hex);

        assertRefused(() -> new Replays(folder).play(Zstd.compress(bytes)), message);
        assertRefused(() -> new Replays(folder).play(BinaryFiles.gzip(bytes)), message);
    }

    @Test
    void tooManyOwnStatements() {
        String script = "symbol X\n" + "cancel A\n".repeat(OwnScript.MAX_COMMANDS + 1);

        assertRefused(() -> new Replays(folder).orders(script).play(ROW), "at most 100,000 own statements");
    }

    @Test
    void seeds() {
        assertRefused(() -> new Replays(folder).seed(ROW).play(ROW), "seed.csv:1: a book row has offer price");
        assertRefused(
                () -> new Replays(folder).seed("100000,5,100100,5").play(ROW),
                "seed.csv:1: the bid 10.01 is above the offer 10.00");
    }

    @Test
    void aGzipFileThatWasCutShort() {
        byte[] whole = FileFormsTest.gzip(Replays.text(new SampleFlow(1, 200).messages));

        assertRefused(() -> new Replays(folder).play(Arrays.copyOf(whole, whole.length / 2)), "in.csv: cannot be read");
    }

    @Test
    void anOutputNeverReplacesAnInputOrAnotherOutput() throws IOException {
        Path in = Files.writeString(folder.resolve("in.csv"), ROW);
        Path out = folder.resolve("book.out");

        assertRefused(() -> write(in, out, in), "is an input too");
        assertRefused(() -> write(in, out, out), "is named for two outputs");
        assertThat(in).hasContent(ROW);
    }

    private static void write(Path in, Path book, Path trades) {
        Optional<Path> none = Optional.empty();
        Replay.run(
                new Replay.Inputs(in, Optional.empty(), List.of(), Optional.empty()),
                new Replay.Trader(Optional.empty(), Optional.empty(), Duration.ZERO, Duration.ZERO, Set.of()),
                new Replay.Targets(Optional.of(book), 1, Optional.of(trades), none, none, none, none),
                Optional.empty());
    }

    private void assertRefused(Runnable replay, String message) {
        assertThatThrownBy(replay::run).isInstanceOf(BadInputException.class).hasMessageContaining(message);
        assertThat(folder).isDirectoryNotContaining("glob:**.{out,part}");
    }
}
