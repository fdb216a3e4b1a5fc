package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("nacre.root"), "examples");
    private static final Path HALF_TICK = EXAMPLES.resolve("half-tick.nacre");

    @TempDir
    Path folder;

    @Test
    void oneFileIsToldWithItsRulesAndItsLadder() {
        Result result = nacre("run", HALF_TICK);

        assertThat(result.status()).isZero();
        assertThat(result.out())
                .containsSubsequence(
                        "7  buy  B2 100 @ 0.5006",
                        "B2 buys 100 @ 0.50055 from S1",
                        "[Rule 2617(a)(4)(iv)]",
                        "B1 100 | 0.5005 |")
                .doesNotContain("\033", "feed")
                .endsWith("\n1 passed, 0 failed\n");
        assertThat(nacre("run", "--feed", HALF_TICK).out()).contains("feed 3 XYZ hidden trade 100 @ 0.50055");
    }

    @Test
    void theReadmeShowsWhatItsStoriesPrint() throws IOException {
        List<MatchResult> shown = Pattern.compile("\\$ \\./nacre run examples/(\\S+)\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(EXAMPLES.resolveSibling("README.md")))
                .results()
                .toList();

        assertThat(shown)
                .hasSize(2)
                .allSatisfy(story -> assertThat(
                                nacre("run", EXAMPLES.resolve(story.group(1))).out())
                        .contains(story.group(2)));
    }

    @Test
    void everyExamplePassesPlainlyAndRestored() {
        for (Result result : List.of(nacre("run", EXAMPLES), nacre("run", "--restore-each-step", EXAMPLES))) {
            assertThat(result.status()).as(result.toString()).isZero();
            assertThat(result.out()).contains("ok    " + HALF_TICK).endsWith(" passed, 0 failed\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trades none                      | B/S 100@10.00
            trades B/S 100@10.01             | B/S 100@10.00
            trades S/B 100@10.00             | B/S 100@10.00
            routes none                      | B 200 ioc
            routes B 200 ioc retail          | B 200 ioc
            order S resting                  | filled
            order S filled filled=99         | filled filled=100
            order Z rejected invalid-price   | rejected invalid-quantity
            order B routed open=200          | routed open=0
            order R resting working=9.98     | resting working=9.99
            order R resting display=none     | resting display=9.99
            order R resting shown=300        | resting shown=100
            order R resting attribution=RTAL | resting attribution=none
            order NOBODY filled              | no order with this id
            bids none                        | R
            offers S                         | none
            quote 9.99(300) x -              | 9.99(100) x -
            nbbo 9.99 x -                    | 9.99(100) x 10.01(100)
            refused halted                   | invalid-quantity
            phase halted                     | continuous
            """)
    void aFalseExpectationExitsOne(String expectation, String actual) throws IOException {
        Path file = write("false.nacre", """
                symbol XYZ
                away 9.90 x 10.01
                sell S 100 @ 10.00
                buy B 300 @ 10.01 route
                buy R 300 @ 9.99 floor=100
                buy Z 0 @ 9.99
                expect\s""" + expectation);

        Result result = nacre("run", file);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out())
                .endsWith(file + ":7: expected " + expectation + ", but got " + actual + "\n0 passed, 1 failed\n");
    }

    @Test
    void aBadFileOutranksAFalseOneAndTheOthersStillRun() throws IOException {
        Path bad = write("a.nacre", "symbol XYZ\nby B 100 @ 10");
        write("b.nacre", "symbol XYZ\nexpect phase closed");
        write("notes.txt", "not a scenario");
        Path empty = Files.createDirectory(folder.resolve("empty"));

        Result result = nacre("run", folder, folder.resolve("missing"), empty, HALF_TICK);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).contains("b.nacre:2: expected phase closed").endsWith("1 passed, 4 failed\n");
        assertThat(result.err().lines())
                .containsExactly(
                        bad + ":2: 'by' is not a statement; did you mean 'buy'?",
                        folder.resolve("missing") + ": cannot be read: no such file",
                        empty + ": there is no .nacre file in or below this folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aFileSavedOnWindowsTellsTheSameStory(String charset) throws IOException {
        String text = Files.readString(HALF_TICK).replace("\n", "\u00a0# caf\u00e9\r\n");
        Path file = Files.writeString(folder.resolve("saved.nacre"), text, Charset.forName(charset));

        assertThat(nacre("run", file)).isEqualTo(nacre("run", HALF_TICK));
    }

    @Test
    void anEmptyFilePassesWithAWarning() throws IOException {
        Path file = write("empty.nacre", "");

        assertThat(nacre("run", file))
                .isEqualTo(new Result(0, "\n1 passed, 0 failed\n", file + ": warning: it holds no statement\n"));
    }

    @Test
    void anEmptyNameIsNotTheWorkingFolder() {
        assertThat(nacre("run", "").err()).contains("a file's name is empty");
    }

    @Test
    void aDashIsStandardInput() throws IOException {
        InputStream keyboard = System.in;
        System.setIn(Files.newInputStream(HALF_TICK));
        try {
            assertThat(nacre("run", "-")).isEqualTo(nacre("run", HALF_TICK));
        } finally {
            System.setIn(keyboard);
        }
    }

    @Test
    void jsonHasStandardOutputToItself() {
        Result result = nacre("run", "--json", HALF_TICK);

        assertThat(result.out().lines()).hasSize(8).allMatch(line -> line.matches("\\{\"file\":.*}"));
        assertThat(result.err()).isEqualTo("1 passed, 0 failed\n");
    }

    @Test
    void aPageIsWrittenWholeOrNotAtAll() throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(nacre("run", write("story", "symbol XYZ\nexpect phase closed"), "--html", page)
                        .status())
                .isEqualTo(1);
        String whole = Files.readString(page);

        assertThat(nacre("run", write("story", "symbol XYZ\nat 11:00\nat 10:00"), "--html", page)
                        .status())
                .isEqualTo(2);
        assertThat(page).content().isEqualTo(whole).endsWith("</html>\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("story", "page.html");
    }

    @Test
    void diffExitsZeroEitherWay() {
        Result differs = nacre("diff", "--without", "sr-pearl-2025-50,SR-PEARL-2022-14", HALF_TICK);
        Result same = nacre("diff", "--without", "SR-PEARL-2022-14", "--without", "SR-PEARL-2024-17", HALF_TICK);

        assertThat(List.of(differs.status(), same.status())).containsOnly(0);
        assertThat(differs.out()).startsWith("The stories part at line 5.");
        assertThat(same.out()).startsWith("No difference");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rnu x                               | did you mean 'run'?
            run --jsno x                        | did you mean '--json'?
            run                                 | FILE
            run a b --html c                    | --html takes one scenario
            run - -                             | only once
            diff x                              | --without
            diff --without SR-PEARL-2025-5 x    | did you mean 'SR-PEARL-2025-50'?
            """)
    void badUsageGetsOneLine(String arguments, String cause) {
        Result result = nacre((Object[]) arguments.split(" "));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains(cause);
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        String help = nacre("--help").out();
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(help)
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(commands).contains("run", "diff", "replay", "serve", "bench");
        for (String command : commands) {
            assertThat(nacre(command, "--help").out()).containsPattern("(?s)Example.*nacre " + command);
        }
        assertThat(nacre("--version").out()).matches("nacre \\d+\\.\\d+\\.\\d+.*\n");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Result nacre(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }

    private record Result(int status, String out, String err) {}
}
