package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import com.github.luben.zstd.Zstd;
import com.google.common.primitives.Bytes;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.replay.BinaryFiles.Dbn;
import org.nacre.replay.BinaryFiles.Itch;
import org.nacre.replay.Replays.Result;
import org.nacre.scenario.io.BadInputException;

class BinaryFormatsTest {
    private static final SampleFlow FLOW = new SampleFlow(5, 400);
    private static final String ORDERS =
            "symbol XYZ\nat 09:30:20\nbuy B 300 @ 24.99\nsell S 300 @ 25.01\nbuy T 50 @ market";
    private static final String MONDAY = "2026-01-05T14:30:00Z";
    private static final String TUESDAY = "2026-01-06T14:30:00Z";

    @TempDir
    Path folder;

    private Replays replay() {
        return new Replays(folder);
    }

    private static Dbn dbn(int version) {
        return new Dbn(version, 0).map("XYZ", 20260105, 20260106, "1");
    }

    static Stream<Named<byte[]>> dbnForms() {
        byte[] plain = dbn(3).orders(FLOW.mbo).bytes();
        return Stream.of(
                named("version 1", dbn(1).orders(FLOW.mbo).bytes()),
                named("version 2", dbn(2).orders(FLOW.mbo).bytes()),
                named("version 3", plain),
                named("longer records", dbn(3).withSendTimes().orders(FLOW.mbo).bytes()),
                named(
                        "other records",
                        dbn(2).other(0x13, 400)
                                .other(0x77, 16)
                                .orders(FLOW.mbo)
                                .other(0x17, 320)
                                .bytes()),
                named(
                        "live, version 1",
                        new Dbn(1, Dbn.MIXED)
                                .liveMapping(1, "X.FUT", "XYZ")
                                .orders(FLOW.mbo)
                                .bytes()),
                named(
                        "live, with quotes too",
                        new Dbn(3, Dbn.MIXED)
                                .liveMapping(1, "XYZ", "1")
                                .book(1, 2, MONDAY, MONDAY, "1,2,100,100")
                                .orders(FLOW.mbo)
                                .bytes()),
                named(
                        "ordered by id",
                        new Dbn(2, 0)
                                .map("1", 20260105, 20260106, "XYZ")
                                .orders(FLOW.mbo)
                                .bytes()),
                named("gzip", BinaryFiles.gzip(plain)),
                named(
                        "zstd in two frames",
                        Bytes.concat(
                                Zstd.compress(Arrays.copyOf(plain, 999)),
                                Zstd.compress(Arrays.copyOfRange(plain, 999, plain.length)))));
    }

    @ParameterizedTest
    @MethodSource("dbnForms")
    void dbnGivesWhatItsCsvGives(byte[] file) {
        Result csv = replay().orders(ORDERS).depth(3).play(Replays.text(FLOW.mbo));

        assertThat(csv.own()).hasSizeGreaterThan(2);
        assertThat(replay().orders(ORDERS).depth(3).play(file)).isEqualTo(csv);
    }

    @Test
    void anInstrumentIdMeansASymbolOnlyOnItsDates() {
        byte[] file = new Dbn(3, 0)
                .map("AAA", 20260105, 20260106, "1")
                .map("BBB", 20260105, 20260106, "2")
                .map("AAA", 20260106, 20260107, "2")
                .map("BBB", 20260106, 20260107, "1")
                .bid(MONDAY, 1, 1, "10.00")
                .bid(MONDAY, 2, 2, "50.00")
                .bid(TUESDAY, 1, 3, "51.00")
                .bid(TUESDAY, 2, 4, "11.00")
                .bytes();

        assertThat(replay().symbol("AAA").play(file).book())
                .containsExactly("1,10.00,100,,", "2,10.00,100,,", "3,10.00,100,,", "4,11.00,100,,");
        assertRefused(replay(), file, "mixes symbols, 'AAA' and 'BBB': choose one with --symbol");
        assertRefused(replay().symbol("AAB"), file, "no row is of 'AAB'; the file has 'AAA', 'BBB'");
    }

    @Test
    void aDbnBookCanBeTheSeed() {
        byte[] book = new Dbn(3, 2)
                .book(0x0A, 2, MONDAY, MONDAY, "10.00,10.02,140,300", "9.99,,5,0")
                .bytes();
        Replays replays = replay().depth(2);

        Result result = replays.seed(replays.write("seed", book)).play(Replays.mbo("00,A,B,10.00,40,1\n"));

        assertThat(result.book()).containsExactly("1,10.00,140,10.02,300,9.99,5,,");
        assertRefused(replay(), book, "this is a book file, not order flow");
    }

    @Test
    void aDamagedDbnFileIsRefusedWithItsRecordsOffset() {
        int first = dbn(3).bytes().length;
        byte[] file =
                dbn(3).bid(MONDAY, 1, 1, "10.00").bid(MONDAY, 1, 2, "10.00").bytes();
        String second = "the record at byte offset " + (first + 56);

        assertRefused(replay(), Arrays.copyOf(file, file.length - 1), second + ": the file is truncated");
        assertRefused(replay(), Zstd.compress(Arrays.copyOf(file, first + 60)), second + " of the unpacked data: the");
        assertRefused(replay(), Arrays.copyOf(file, 50), "byte offset 8: the file is truncated");
        assertRefused(replay(), with(file, first + 56, 0), second + ": the file is damaged: the record's length is 0");
        assertRefused(replay(), with(file, first + 56, 5), second + ": the file is damaged");
        assertRefused(replay(), with(file, first + 56 + 38, 'Z'), second + ": the action 'Z' is none of Databento's");
        assertRefused(replay(), with(file, first + 56 + 39, 0), second + ": the side 0x00 of an order");
        assertRefused(replay(), with(file, first + 56 + 35, 0x7f), second + ": the size");
        assertRefused(replay(), with(file, first + 56 + 31, 0x70), second + ": the price is beyond");
        assertRefused(replay(), with(file, first + 56 + 15, 0xF0), second + ": the time is not from 1970");
        assertRefused(replay(), with(file, first + 56 + 2, 9), second + ": the publisher 9 follows 2");
        assertRefused(replay(), with(file, 3, 4), "this is DBN version 4, and only 1 to 3 are read");
        assertRefused(replay(), with(file, 8 + 107, 0x7f), "the metadata is damaged");
        assertRefused(replay(), new Dbn(3, 4).other(0, 48).bytes(), "of the schema trades, holds no orders or quotes");
    }

    @Test
    void aPackedFileThatWasCutShortIsRefusedWithAnOffset() {
        byte[] plain = dbn(3).orders(new SampleFlow(1, 4_000).mbo).bytes();

        for (byte[] packed : List.of(Zstd.compress(plain), BinaryFiles.gzip(plain))) {
            assertThatThrownBy(() -> replay().play(Arrays.copyOf(packed, packed.length - 5)))
                    .hasMessageMatching(".*the record at byte offset [1-9]\\d+ of the unpacked data: .*truncated.*");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "no lengths", "gzip", "no locate codes", "end of session"})
    void itchGivesWhatLobsterGives(String form) {
        List<String> messages = FLOW.wholeMessages();
        Itch itch = form.equals("no lengths") ? new Itch().withoutLengths() : new Itch();
        byte[] file = itch.stock("XYZ", form.equals("no locate codes") ? 0 : 7)
                .lobster(messages)
                .bytes();
        Result lobster = replay().orders(ORDERS).depth(3).play(Replays.text(messages));

        Result result = replay().orders(ORDERS)
                .depth(3)
                .play(
                        switch (form) {
                            case "gzip" -> BinaryFiles.gzip(file);
                            case "end of session" -> Bytes.concat(file, new byte[2]);
                            default -> file;
                        });

        assertThat(result.own()).hasSizeGreaterThan(2);
        assertThat(result).usingRecursiveComparison().ignoringFields("report").isEqualTo(lobster);
        assertThat(result.text()).contains("Nasdaq ITCH 5.0 of XYZ").doesNotContain("Warning");
    }

    @Test
    void itchRowsCountEveryMessageAndFollowOneStock() {
        byte[] file = new Itch()
                .stock("", 0)
                .add('S', 12, body -> {})
                .stock("ABC", 1)
                .directory()
                .order('A', 1, 'B', 100, 700_000)
                .stock("XYZ", 2)
                .directory()
                .order('A', 2, 'S', 100, 100_100)
                .order('A', 3, 'S', 100, 100_100)
                .replace(2, 4, 50, 100_100)
                .execute(3, 30)
                .execute(99, 30)
                .state('H')
                .order('A', 5, 'B', 10, 100_200)
                .add('z', 30, body -> {})
                .stock("ABC", 1)
                .execute(1, 100)
                .bytes();

        Result result = replay().symbol("XYZ").play(file);

        assertThat(result.book()).hasSize(13).contains("3,,,,", "7,,,10.01,150", "13,10.02,10,10.01,120");
        assertThat(result.trades()).containsExactly("8,09:30:00.000000000,XYZ,10.01,30,buy,,3,");
        assertThat(result.count("events on orders never added")).isEqualTo(1);
        assertThat(result.count("halts")).isEqualTo(1);
        assertThat(result.count("rows of other symbols")).isEqualTo(5);
        assertRefused(replay(), file, "mixes symbols, 'ABC' and 'XYZ': choose one with --symbol");
    }

    @Test
    void aDamagedItchFileIsRefusedWithItsMessagesOffset() {
        byte[] file = new Itch().directory().order('A', 1, 'B', 100, 100_000).bytes();
        String second = "the record at byte offset 41: ";

        assertRefused(replay(), Arrays.copyOf(file, file.length - 1), second + "the file is truncated");
        assertRefused(replay(), Arrays.copyOf(file, 42), second + "the file is truncated");
        assertRefused(replay(), with(file, 42, 30), second + "the file is damaged, or is not ITCH 5.0");
        assertRefused(replay(), with(file, 43, 200), second + "the file is damaged: the type 0xC8 is none");
        assertRefused(replay(), with(file, 48, 0xff), second + "the file is damaged: the time");
        assertRefused(replay(), with(file, 62, 'x'), second + "the side 'x' is not B");
    }

    private static byte[] with(byte[] file, int offset, int value) {
        byte[] changed = file.clone();
        changed[offset] = (byte) value;
        return changed;
    }

    private static void assertRefused(Replays replays, byte[] file, String message) {
        assertThatThrownBy(() -> replays.play(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
