package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.replay.Replays.Result;

/** LOBSTER files that show only the best levels, and the book files that correct them. */
class BookFileTest {
    private static final String BOOKS = """
            ts_event,bid_px_00,ask_px_00,bid_sz_00,ask_sz_00,symbol,instrument_id
            2026-01-05T14:30:00Z,71.10,71.20,500,500,ABC,1
            2026-01-05T14:30:00Z,24.98,25.06,100,200,XYZ,2
            """;

    @TempDir
    Path folder;

    /** A flow as the vendor sells it at a depth: only the messages that change those levels, and hidden trades. */
    private record Shallow(List<String> messages, List<String> book) {
        static Shallow of(SampleFlow flow, int depth) {
            Shallow cut = new Shallow(new ArrayList<>(), new ArrayList<>());
            String before = "";
            for (int i = 0; i < flow.messages.size(); i++) {
                String levels = String.join(
                        ",", Splitter.on(',').splitToList(flow.book.get(i)).subList(0, 4 * depth));
                if (i == 0 || !levels.equals(before) || flow.messages.get(i).contains(",5,0,")) {
                    cut.messages.add(flow.messages.get(i));
                    cut.book.add(levels);
                }
                before = levels;
            }
            return cut;
        }
    }

    /** Plays rows of {@code seconds after 09:30,type,id,size,price,direction:book row}, with offers only. */
    private Result play(String orders, String rows) {
        return new Replays(folder)
                .orders("symbol XYZ\n" + orders)
                .seed(rows.replaceAll("(?m)^.*:(.*)$", "$1,240000,100"))
                .play(rows.replaceAll("(?m)^(.*):.*$", "342$1"));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 2", "4, 2", "5, 3"})
    void theVisibleLevelsAreTheVendorsOnEveryRow(long seed, int depth) {
        Shallow cut = Shallow.of(new SampleFlow(seed, 1_500), depth);
        Replays replays = new Replays(folder).depth(depth);

        Result drifting = replays.seed(cut.book.get(0)).play(Replays.text(cut.messages));
        Result corrected = replays.seed(Replays.text(cut.book)).play(Replays.text(cut.messages));

        assertThat(drifting.book()).map(Replays::asLobster).isNotEqualTo(cut.book);
        assertThat(drifting.warnings()).singleElement().asString().contains("may drift", "--seed");
        assertThat(corrected.book()).map(Replays::asLobster).isEqualTo(cut.book);
        assertThat(corrected.count("corrections from the book file")).isPositive();
        assertThat(corrected.count("trades")).isEqualTo(corrected.count("executions in our priority"));
        assertThat(corrected.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aRestingOrderNeverGetsMoreFromAShallowFileThanFromTheWholeFlow(long seed) {
        SampleFlow flow = new SampleFlow(seed, 500);
        Shallow cut = Shallow.of(flow, 1);
        Random random = new Random(seed);
        long all = 0;
        for (int trial = 0; trial < 12; trial++) {
            LocalTime at = LocalTime.of(9, 30, 1).plusSeconds(random.nextInt(80));
            String orders = "symbol XYZ\nat %s\nsell M 5000 @ %s"
                    .formatted(at, BigDecimal.valueOf(2501 + random.nextInt(3), 2));
            Replays replays = new Replays(folder).orders(orders);

            long whole = sold(replays.seed(Replays.text(flow.book)).play(Replays.text(flow.messages)));
            long shallow = sold(replays.seed(Replays.text(cut.book)).play(Replays.text(cut.messages)));

            assertThat(shallow).as(orders).isLessThanOrEqualTo(whole);
            all += shallow;
        }
        assertThat(all).isPositive();
    }

    @Test
    void nothingTradesWithAnOrderThatMayHaveLeftOutOfView() {
        Result result = play("at 09:30:02\nbuy M 300 @ 25.05 ioc", """
                00,1,1,100,250300,-1:250300,100
                01,1,2,100,250200,-1:250200,100
                03,3,2,100,250200,-1:250400,70
                """);

        assertThat(result.own()).containsExactly("M 100 @ 25.02 taker");
        assertThat(result.count("corrections from the book file")).isEqualTo(2);
    }

    @Test
    void aCorrectionIsNeverATrade() {
        Result result = play("at 09:30:02\nbuy M 300 @ 25.05", """
                00,1,1,100,250200,-1:250200,100
                03,3,1,100,250200,-1:250400,70
                04,2,9,10,250400,-1:250400,60
                """);

        assertThat(result.trades()).hasSize(1);
        assertThat(result.lastBook()).isEqualTo("3,25.05,200,25.04,60");
    }

    @Test
    void anOwnOrderKeepsItsPlaceWhileItsLevelIsOutOfView() {
        Result result = play("at 09:30:01\nsell M 100 @ 25.03", """
                00,1,1,100,250300,-1:250300,100
                02,1,2,200,250300,-1:250300,300
                03,1,3,10,250200,-1:250200,10
                04,3,3,10,250200,-1:250300,350
                05,4,1,100,250300,-1:250300,250
                06,4,2,30,250300,-1:250300,220
                """);

        assertThat(result.ahead()).containsExactly(100L, 0L, 0L);
        assertThat(result.own()).containsExactly("M 30 @ 25.03 maker");
    }

    @Test
    void sharesThatComeIntoViewRankBeforeAnOrderPlacedOutOfView() {
        Result result = play("at 09:30:01\nsell M 100 @ 25.03", """
                00,1,1,10,250200,-1:250200,10
                02,3,1,10,250200,-1:250300,80
                03,1,2,50,250300,-1:250300,130
                04,4,77,80,250300,-1:250300,50
                05,4,2,20,250300,-1:250300,30
                """);

        assertThat(result.ahead()).containsExactly(0L, 80L, 0L, 0L);
        assertThat(result.own()).containsExactly("M 20 @ 25.03 maker");
        assertThat(result.count("trades")).isEqualTo(2);
    }

    @Test
    void aPegSeesNoEmptySideWhenTheOnlyLevelInViewLeaves() {
        Result result = play("at 09:30:01\nbuy M 100 @ 25.00 midpoint", """
                00,1,1,100,250200,-1:250200,100
                02,3,1,100,250200,-1:250400,100
                """);

        assertThat(result.text()).contains("M advances to 24.52").doesNotContain("suspended");
    }

    @Test
    void aBookFileThatDoesNotFitIsWarnedOf() {
        SampleFlow flow = new SampleFlow(1, 50);
        String messages = Replays.text(flow.messages);

        assertThat(warnings(flow.book.subList(0, 20), messages)).contains("seed.csv has only 20 rows");
        assertThat(warnings(flow.book, Replays.text(flow.messages.subList(0, 20))))
                .contains("more rows than the 20");
        List<String> spliced = new ArrayList<>(flow.book.subList(0, 5));
        spliced.addAll(new SampleFlow(2, 50).book.subList(5, 50));
        assertThat(warnings(spliced, messages)).contains("does not fit the messages", "first on row 6");
        assertThat(new Replays(folder).play(messages).warnings())
                .singleElement()
                .asString()
                .contains("may drift");
    }

    @ParameterizedTest
    @CsvSource({"symbol, XYZ", "instrument_id, 2"})
    void theSeedIsTheFirstRowOfTheRecordingsSymbol(String column, String value) {
        String rows = "ts_event,action,side,price,size,order_id," + column + "\n2026-01-05T14:30:00Z,A,B,24.98,100,1,";

        assertThat(new Replays(folder).seed(BOOKS).play(rows + value).book()).containsExactly("1,24.98,100,25.06,200");
        assertThatThrownBy(() -> new Replays(folder).seed(BOOKS).play(rows + "3"))
                .hasMessageEndingWith("seed.csv: no row is of '3'; the file has 'ABC', 'XYZ'");
    }

    private String warnings(List<String> book, String messages) {
        return String.join(
                "\n",
                new Replays(folder).seed(Replays.text(book)).play(messages).warnings());
    }

    private static long sold(Result result) {
        return result.count("shares sold");
    }
}
