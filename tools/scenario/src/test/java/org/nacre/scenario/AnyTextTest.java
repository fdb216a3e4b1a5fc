package org.nacre.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/** Whatever a file holds, it gives a result, or one line that says where and why not. */
class AnyTextTest {
    private static final Duration HANG = Duration.ofMinutes(1);
    private static final List<String> DEBRIS = List.of(
            "",
            "\"",
            "\\",
            "=",
            ",",
            "@",
            "/",
            "(",
            ")",
            "-",
            "x",
            "$",
            "%",
            "#",
            ".",
            "0",
            "-1",
            "none",
            "\n",
            "\0",
            "\u001b",
            "9".repeat(19),
            "9".repeat(50_000),
            "1" + ",000".repeat(9_000),
            "0.0000001",
            "10000000",
            "1000000000",
            "23:59:59.999999999");

    @Property(tries = 300)
    void anyBytes(@ForAll byte[] file) {
        endsWell(() -> {
            TextInput input = TextInput.of("f", new ByteArrayInputStream(file));
            ScenarioParser parser = new ScenarioParser("f", new OrderNames()::id);
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                parser.parse(input.lineNumber(), line);
            }
        });
    }

    @Property(tries = 3000)
    void anyExampleWithWordsChanged(@ForAll("damaged") String story) {
        endsWell(() -> Stories.failures(story));
    }

    @Provide
    Arbitrary<String> damaged() throws IOException {
        List<List<String>> examples = new ArrayList<>();
        for (Path file : Stories.examples()) {
            examples.add(List.of(Files.readString(file)
                    .replaceAll("#.*", "")
                    .replaceAll(" +", " ")
                    .split("(?<=[ =\n])|(?=[ =\n])")));
        }
        List<String> words = examples.stream().flatMap(List::stream).distinct().toList();
        return Arbitraries.randomValue(random -> {
            List<String> story = new ArrayList<>(examples.get(random.nextInt(examples.size())));
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                List<String> from = random.nextBoolean() ? words : DEBRIS;
                story.set(random.nextInt(story.size()), from.get(random.nextInt(from.size())));
            }
            return String.join("", story);
        });
    }

    private static void endsWell(Runnable reading) {
        assertTimeoutPreemptively(HANG, () -> {
            try {
                reading.run();
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).matches("f:[1-9]\\d*: \\P{Cc}{5,2500}");
            }
        });
    }
}
