package org.nacre.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code run --html} with {@code --from}, {@code --to} and {@code --order}. */
class ExcerptTest {
    private static final Path JOURNAL = Path.of(
            System.getProperty("nacre.root"), "tools/fix/src/test/resources/format-1-with-tail/day/journal.nacre");
    private static final Pattern STEP = Pattern.compile("(?m)^\\{\"line\":\\d+,\"text\":\"((?:[^\"\\\\]|\\\\.)*)\"");
    private static final String DAY = """
            symbol XYZ
            at 9:00
            buy EARLY 100 @ 10.00
            at 9:30
            away 9.95 x 10.05
            # The first trade.
            sell S 40 @ 10.00
            expect trades none
            at 9:31
            cancel EARLY
            sell S 10 @ 10.04
            """;

    @TempDir
    Path temp;

    private String said = "";

    private int run(Path file, String options) {
        List<String> arguments = new ArrayList<>(List.of("run", file.toString(), "--html", temp + "/page.html"));
        arguments.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
        StringWriter text = new StringWriter();
        int status = Main.execute(new PrintWriter(text), new PrintWriter(text), arguments.toArray(String[]::new));
        said = text.toString();
        return status;
    }

    private String page(Path file, String options) throws IOException {
        assertThat(run(file, options)).as(said).isZero();
        return Files.readString(temp.resolve("page.html"));
    }

    private List<String> steps(Path file, String options) throws IOException {
        return STEP.matcher(page(file, options))
                .results()
                .map(step -> step.group(1).replace("\\\"", "\""))
                .toList();
    }

    private Path write(String text) throws IOException {
        return Files.writeString(temp.resolve("day.nacre"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --from 5 --to 8            | away 9.95 x 10.05;sell S 40 @ 10.00
            --from 9:30 --to 09:30:59  | at 9:30;away 9.95 x 10.05;sell S 40 @ 10.00
            --to 9:29                  | symbol XYZ;at 9:00;buy EARLY 100 @ 10.00
            --from 9:30:01 --to 10     | at 9:31;cancel EARLY
            --order EARLY              | buy EARLY 100 @ 10.00;at 9:30;sell S 40 @ 10.00;cancel EARLY
            --order S                  | sell S 40 @ 10.00;sell S 10 @ 10.04
            --order EARLY --from 6     | sell S 40 @ 10.00;cancel EARLY
            """)
    void aPartHasItsStepsAlone(String options, String expected) throws IOException {
        assertThat(steps(write(DAY), options)).containsExactly(expected.split(";"));
    }

    @Test
    void aPartStartsFromTheBookThatCameBeforeIt() throws IOException {
        assertThat(page(write(DAY), "--from 6 --to 7"))
                .contains("\"name\":\"EARLY\",\"kind\":\"displayed\",\"size\":60", "\"remark\":\"The first trade.\"");
        assertThat(said).isEqualTo("from line 6 to line 7: 1 step on lines 7 to 7.\n");
    }

    @ParameterizedTest
    @CsvSource({"A2", "1"})
    void aJournalsOrderIsFoundByALaterClOrdIdOrItsOrderId(String name) throws IOException {
        assertThat(steps(JOURNAL, "--order " + name))
                .containsExactly(
                        "buy \"1:A 1\" 300 @ 10.00 port=ALICE",
                        "sell 2:S1 100 @ 10.00 port=BOB",
                        "replace \"1:A 1\" qty=400",
                        "sell 4:S2 50 @ 10.00 port=BOB");
    }

    @Test
    void aJournalHasRealTimesAndMayEndInATornLine() throws IOException {
        assertThat(steps(JOURNAL, "--from 20261224-06:05:18.512 --to 20261224-06:05:18.516"))
                .containsExactly("sell 4:S2 50 @ 10.00 port=BOB", "buy 5:B1 100 @ 9.90 port=BOB");
        Path torn = Files.copy(JOURNAL, temp.resolve("journal.nacre"));
        Files.writeString(torn, "buy 9:TORN 100 @", APPEND);
        assertThat(page(torn, "--from 20261224-06:05:18.530 --to 20261224-06:05:18"))
                .contains("cancel 8:C1", "\"remark\":\"reply port=ALICE")
                .doesNotContain("TORN", "\"remark\":\"session");
    }

    /** The release booked such a fill, and the engine now refuses one. */
    @ParameterizedTest
    @CsvSource({"''", "--from 1"})
    void aJournalWithAFillBeyondItsLimitStillPlays(String options) throws IOException {
        assertThat(page(JOURNAL, options))
                .contains("played here at that limit", "5:B1 cancelled with 100 left (risk-limit)");
    }

    @Test
    void aLongDayWithALongQueueGivesASmallPage() throws IOException {
        Path day = write(IntStream.range(0, 20_000)
                .mapToObj(i -> "buy B" + i + " 100 @ 10.00\n")
                .collect(Collectors.joining("", "symbol XYZ\n", "at 16:00\n")));
        assertThat(run(day, "")).isEqualTo(2);
        assertThat(said).contains("more than a page's limit", "--from and --to, or --order");

        assertThat(page(day, "--order B15000"))
                .hasSizeLessThan(100_000)
                .contains("\"kind\":\"more\"", "\"name\":\"B15000\",\"kind\":\"displayed\"", "\"moreEvents\":20000");
        assertThat(steps(day, "--from 10001")).hasSize(5_000);
        assertThat(said).contains("--from 15001 goes on");
        String before = Files.readString(temp.resolve("page.html"));
        assertThat(run(day, "--from 10001 --to 16000")).isEqualTo(2);
        assertThat(said).contains("day.nacre:15001: this part passes a page's limit of 5,000 steps", "--to 15000");
        assertThat(temp.resolve("page.html")).hasContent(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --from noon                 | is not a line such as 1200
            --from 0                    | is not a line such as 1200
            --to 25:00                  | is not a line such as 1200
            --from 1 --json             | with no other option
            --from 9999                 | it ends at line
            --from 20 --to 10           | has no step that fits
            --from 11:00                | at 10:00 on the market's clock
            --order NOBODY              | no order is called 'NOBODY'
            --order N                   | the server answered it with: unknown-symbol
            """)
    void whatCannotBeShownGetsOneLine(String options, String cause) {
        assertThat(run(JOURNAL, options)).isEqualTo(2);
        assertThat(said).contains(cause).hasLineCount(1);
        assertThat(temp.resolve("page.html")).doesNotExist();
    }

    @Test
    void aClOrdIdThatTwoOrdersHadIsNotGuessedAt() throws IOException {
        Path journal = write(Files.readString(JOURNAL).replace("S2", "S1"));
        assertThat(run(journal, "--order S1")).isEqualTo(2);
        assertThat(said).containsPattern("could be any of 2:S1 \\(line \\d+\\), 4:S1 ");
        assertThat(steps(journal, "--order 4:S1")).containsExactly("sell 4:S1 50 @ 10.00 port=BOB");
        assertThat(run(write(DAY), "--from 20260105-15:00:00")).isEqualTo(2);
        assertThat(said).contains("only a journal has real times");
    }
}
