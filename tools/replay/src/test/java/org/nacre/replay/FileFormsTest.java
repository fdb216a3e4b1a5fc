package org.nacre.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.github.luben.zstd.Zstd;
import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each form in which people save a file must give exactly what the clean file gives. */
class FileFormsTest {
    private static final SampleFlow FLOW = new SampleFlow(3, 80);
    private static final String MESSAGES = Replays.text(FLOW.messages);
    private static final String MBO = Replays.text(FLOW.mbo);
    private static final String SEED = Replays.text(FLOW.book);
    private static final String HEADER = "Time (sec),Event Type,Order ID,Size,Price,Direction\n";

    @TempDir
    Path folder;

    static Stream<Named<Function<String, byte[]>>> forms() {
        return Stream.of(
                text("byte-order mark", csv -> "\uFEFF" + csv),
                named("UTF-16LE", csv -> ("\uFEFF" + csv).getBytes(StandardCharsets.UTF_16LE)),
                named("UTF-16BE", csv -> csv.getBytes(StandardCharsets.UTF_16)),
                named(
                        "Windows-1252",
                        csv -> ("Données – €\n" + csv.replace(",", "\u00a0,"))
                                .getBytes(Charset.forName("windows-1252"))),
                named("gzip", FileFormsTest::gzip),
                named("gzip in two members", csv -> Bytes.concat(gzip(csv.substring(0, 99)), gzip(csv.substring(99)))),
                named("zstd", csv -> Zstd.compress(csv.getBytes(UTF_8))),
                named(
                        "zstd in frames, the first skippable",
                        csv -> Bytes.concat(
                                HexFormat.of().parseHex("502a4d18020000000102"),
                                Zstd.compress(csv.substring(0, 99).getBytes(UTF_8)),
                                Zstd.compress(csv.substring(99).getBytes(UTF_8)))),
                text("a title in brackets", csv -> "[Sheet 1]\n" + csv),
                text("a title about DBN", csv -> "DBN export\n" + csv),
                text("CRLF", csv -> csv.replace("\n", "\r\n")),
                text("CR", csv -> csv.replace('\n', '\r')),
                text("no last line end", String::strip),
                text("title", csv -> "Order flow, \"5\" January 2026\nRows,80\n\n" + csv),
                text("title in quotes over two lines", csv -> "\"Order\nflow\"\n" + csv),
                text("empty rows", csv -> csv.replace("\n", "\n\n,,,\n  \n")),
                text("quotes", csv -> csv.replaceAll("[^,\n]+", "\"$0\"")),
                text("spaces", csv -> csv.replace(",", " , ")),
                text("spaces around quotes", csv -> csv.replaceAll("[^,\n]+", " \"$0\" ")),
                text("tabs", csv -> csv.replace(',', '\t')),
                text("a separator at the end", csv -> csv.replace("\n", ",\n")),
                text("semicolons", csv -> "sep=;\n" + csv.replace(',', ';')),
                text("semicolons with decimal commas", FileFormsTest::european),
                text("decimal commas in quotes", csv -> csv.replaceAll("(?<![:\\d])(\\d+)\\.(\\d+)", "\"$1,$2\"")),
                text("thousands", csv -> csv.replaceAll("(?m)(?<=^|,)(\\d{1,3})(\\d{3})(?=,)", "\"$1,$2\"")),
                text("whole numbers with a point", csv -> csv.replaceAll("(?m)(?<=^|,)-?\\d+(?=,|$)", "$0.0")),
                text("lower case", csv -> csv.toLowerCase(Locale.ROOT).replace("xyz", "XYZ")));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void messagesAndTheirSeed(Function<String, byte[]> form) throws IOException {
        Path seed = Files.write(folder.resolve("form.csv"), form.apply(SEED));

        assertThat(new Replays(folder).seed(seed).play(form.apply(MESSAGES)))
                .isEqualTo(new Replays(folder).seed(SEED).play(MESSAGES));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void mbo(Function<String, byte[]> form) {
        assertThat(new Replays(folder).play(form.apply(MBO))).isEqualTo(new Replays(folder).play(MBO));
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                layout("messages with a header", MESSAGES, HEADER + MESSAGES),
                layout("messages in another order", MESSAGES, reversed(HEADER + MESSAGES)),
                layout("messages with the member's id", MESSAGES, MESSAGES.replace("\n", ",null\n")),
                layout("messages from pandas", MESSAGES, pandas(MESSAGES, false)),
                layout("messages from pandas with names", MESSAGES, pandas(HEADER + MESSAGES, true)),
                layout("messages from pandas with no index", MESSAGES, "0,1,2,3,4,5\n" + MESSAGES),
                layout(
                        "messages from pandas with no header",
                        MESSAGES,
                        pandas(MESSAGES, false).replaceFirst(".*\n", "")),
                layout(
                        "messages that went through pandas twice",
                        MESSAGES,
                        pandas("Unnamed: 0" + pandas(MESSAGES, false), true)),
                layout("MBO from pandas with no names", MBO, pandas(MBO.substring(MBO.indexOf('\n') + 1), false)),
                layout("prices as printed floats", MBO, MBO.replace(",25.020000000,", ",25.020000000000003,")),
                layout("MBO with no header", MBO, MBO.substring(MBO.indexOf('\n') + 1)),
                layout("MBO in another order", MBO, reversed(MBO)),
                layout(
                        "MBO with an index column",
                        MBO,
                        MBO.replaceAll("(?m)^(?=\\d)", "9,").replace("ts_recv", ",ts_recv")),
                layout("MBO with its header twice", MBO, MBO + Replays.MBO_HEADER),
                layout("integer prices", MBO, integerPrices(MBO)),
                layout("integer times", MBO, integerTimes(MBO)),
                layout("integer prices and times", MBO, integerPrices(integerTimes(MBO))),
                layout("prices without their zeros", MBO, MBO.replaceAll("\\.?0{7,9},", ",")),
                layout(
                        "times as pandas writes them",
                        MBO,
                        MBO.replace("T14", " 14").replace("Z,", "+00:00,")),
                layout("times with no zone", MBO, MBO.replace("Z,", ",")),
                layout("times in another zone", MBO, MBO.replace("T14", "T09").replace("Z,", "-0500,")));
    }

    @ParameterizedTest
    @MethodSource
    void layouts(String changed, String clean) {
        assertThat(changed).isNotEqualTo(clean);
        assertThat(new Replays(folder).play(changed)).isEqualTo(new Replays(folder).play(clean));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10,01;1.000|10.01,1000",
                "10,010;1.250|10.01,1250",
                "10.01;1,000|10.01,1000",
                "1.234,5;1 000|1234.50,1000",
                "$10;7|10.00,7"
            })
    void marksAreReadAsTheFileUsesThem(String priceAndSize, String bid) {
        String csv = "ts_event;action;side;price;size;order_id\n2026-01-05T14:30:00Z;A;B;" + priceAndSize + ";1";

        assertThat(new Replays(folder).play(csv).lastBook()).isEqualTo("1," + bid + ",,");
    }

    @Test
    void aBookFileFromPandas() {
        for (String saved : List.of(pandas(SEED, false), pandas(SEED, false).replaceFirst(".*\n2,", "0,"))) {
            assertThat(new Replays(folder).seed(saved).play(MESSAGES))
                    .isEqualTo(new Replays(folder).seed(SEED).play(MESSAGES));
        }
    }

    @Test
    void aSubPennyIntegerPriceIsNotTakenForDollars() {
        String csv = "ts_event,action,side,price,size,order_id\n1767623400000000000,A,B,700000,5,1";

        assertThat(new Replays(folder).play(csv).lastBook()).isEqualTo("1,0.0007,5,,");
    }

    static byte[] gzip(String text) {
        return BinaryFiles.gzip(text.getBytes(UTF_8));
    }

    /** Adds an index to each row, as pandas does, under a header of numbers if the table had no names. */
    static String pandas(String csv, boolean named) {
        List<String> lines = new ArrayList<>(csv.lines().toList());
        if (!named) {
            lines.add(
                    0,
                    Joiner.on(',')
                            .join(ContiguousSet.closed(0, CharMatcher.is(',').countIn(lines.get(0)))));
        }
        return Replays.text(IntStream.range(0, lines.size())
                .mapToObj(i -> (i == 0 ? "" : 2 * i) + "," + lines.get(i))
                .toList());
    }

    private static Named<Function<String, byte[]>> text(String name, UnaryOperator<String> change) {
        return named(name, csv -> change.apply(csv).getBytes(UTF_8));
    }

    private static Arguments layout(String name, String clean, String changed) {
        return Arguments.of(named(name, changed), named("clean", clean));
    }

    private static String european(String csv) {
        return csv.replace(',', ';').replaceAll("(?<![:\\d])(\\d+)\\.(\\d+)", "$1,$2");
    }

    private static String reversed(String csv) {
        return Replays.text(csv.lines()
                .map(line -> String.join(",", Lists.reverse(Splitter.on(',').splitToList(line))))
                .toList());
    }

    private static String integerPrices(String csv) {
        return csv.replaceAll(",(\\d+)\\.(\\d{9}),", ",$1$2,").replace(",N,,", ",N,9223372036854775807,");
    }

    private static String integerTimes(String csv) {
        return Pattern.compile("2026-[^,]+")
                .matcher(csv)
                .replaceAll(time -> String.valueOf(Duration.between(Instant.EPOCH, Instant.parse(time.group()))
                        .toNanos()));
    }
}
