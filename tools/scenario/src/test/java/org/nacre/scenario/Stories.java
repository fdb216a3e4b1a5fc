package org.nacre.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

final class Stories {
    private Stories() {}

    static List<Path> examples() {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("nacre.root"), "examples"))) {
            return files.filter(file -> file.toString().endsWith(".nacre"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Plays a story whose lines are separated by semicolons, and returns what did not hold. */
    static List<String> failures(String story) {
        Scenario scenario = Scenario.parse("f", story.replace(';', '\n'));
        Player player = new Player(scenario);
        return scenario.statements().stream()
                .map(player::play)
                .flatMap(step -> step.failure().stream())
                .toList();
    }
}
