package org.nacre.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What docs/testing.md shows is what the code has. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("nacre.root"));
    private static final Path SOURCES = ROOT.resolve("tools/testkit/src");

    @Test
    void itsExampleIsTheOneThatRuns() throws IOException {
        String source = Files.readString(SOURCES.resolve("test/java/org/nacre/testkit/OurConfigurationTest.java"));

        assertThat(manual()).contains(source.substring(source.indexOf("class OurConfigurationTest")));
    }

    @Test
    void itNamesEveryChecker() throws IOException {
        List<String> checkers = new ArrayList<>();
        try (Stream<Path> files = Files.list(SOURCES.resolve("main/java/org/nacre/testkit/check"))) {
            for (Path file : files.toList()) {
                if (Files.readString(file).contains("extends Checker")) {
                    checkers.add("`" + file.getFileName().toString().replace(".java", "`"));
                }
            }
        }

        assertThat(manual()).contains(checkers);
    }

    private static String manual() throws IOException {
        return Files.readString(ROOT.resolve("docs/testing.md"));
    }
}
