package org.nacre.scenario;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.nacre.model.Rulebook;
import org.nacre.scenario.io.TextInput;

/**
 * A whole file, read and found to have no bad line.
 *
 * @param file what messages call it
 * @param setUp how its day starts
 * @param statements its statements, set-up included
 * @param remarks the lines that are only a comment, by their numbers
 * @param names its orders' names
 */
public record Scenario(
        String file, SetUp setUp, List<Statement> statements, Map<Long, String> remarks, OrderNames names) {
    /** The most lines in a scenario. */
    public static final int MAX_LINES = 2_000_000;

    /** The most characters in a scenario. */
    public static final int MAX_CHARACTERS = 200_000_000;

    /** Reads a file, or standard input if it is {@code -}. */
    public static Scenario read(Path file) {
        try (TextInput input = TextInput.open(file)) {
            return read(input);
        }
    }

    /** Reads a scenario from text. */
    public static Scenario parse(String file, String text) {
        return read(TextInput.of(file, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
    }

    private static Scenario read(TextInput input) {
        OrderNames names = new OrderNames();
        ScenarioParser parser = new ScenarioParser(input.name(), names::id);
        ImmutableList.Builder<Statement> statements = ImmutableList.builder();
        ImmutableMap.Builder<Long, String> remarks = ImmutableMap.builder();
        ArrayDeque<String> lines = linesWithinLimits(input);
        for (long number = 1; !lines.isEmpty(); number++) {
            String line = lines.remove();
            Optional<Statement> statement = parser.parse(number, line);
            statement.ifPresent(statements::add);
            if (statement.isEmpty() && line.contains("#")) {
                remarks.put(number, line.substring(line.indexOf('#') + 1).strip());
            }
        }
        return new Scenario(input.name(), parser.setUp(), statements.build(), remarks.buildOrThrow(), names);
    }

    /** Reading is much quicker than parsing, so a file that is too large is refused before any of it is parsed. */
    private static ArrayDeque<String> linesWithinLimits(TextInput input) {
        ArrayDeque<String> lines = new ArrayDeque<>();
        long characters = 0;
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            characters += line.length();
            if (lines.size() == MAX_LINES || characters > MAX_CHARACTERS) {
                throw input.error(String.format(
                        Locale.ROOT,
                        "the scenario is larger than the limit of %,d lines or %,d characters",
                        MAX_LINES,
                        MAX_CHARACTERS));
            }
            lines.add(line);
        }
        return lines;
    }

    /** Returns the same story under another rulebook. */
    public Scenario withRulebook(Rulebook rulebook) {
        return new Scenario(file, setUp.withRulebook(rulebook), statements, remarks, names);
    }
}
