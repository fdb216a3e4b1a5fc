package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nacre.model.Amendment;

/** Keeps the tables of docs/provisions.md true to the sources and the examples. */
class ProvisionsTest {
    private static final Path ROOT = Path.of(System.getProperty("nacre.root"));
    private static final Path PAGE = ROOT.resolve("docs/provisions.md");
    private static final Pattern CLASS = Pattern.compile("`(\\w+)`");
    private static final Pattern LINK = Pattern.compile("]\\(([^)]+)\\)");

    @Test
    void coversTheFiveFilings() throws IOException {
        assertThat(Files.readString(PAGE))
                .contains("## SR-PEARL-2019-19")
                .contains(Stream.of(Amendment.values())
                        .map(amendment -> "## " + amendment)
                        .toList());
    }

    @Test
    void eachProvisionNamesClassesAndExamplesThatExist() throws IOException {
        List<String> sources;
        try (Stream<Path> files = Files.walk(ROOT.resolve("modules"))) {
            sources = files.filter(file -> ROOT.relativize(file).toString().matches("modules.\\w+.src.main.*"))
                    .map(file -> file.getFileName().toString())
                    .toList();
        }
        List<String[]> provisions = Files.readAllLines(PAGE).stream()
                .filter(line -> line.matches("\\| \\d.*"))
                .map(line -> line.split("\\|"))
                .toList();

        assertThat(provisions).isNotEmpty().allSatisfy(cells -> {
            assertThat(names(CLASS, cells[3]))
                    .as("classes of%s", cells[1])
                    .isNotEmpty()
                    .allMatch(name -> sources.contains(name + ".java"), "is a class in modules");
            assertThat(names(LINK, cells[4]))
                    .as("examples of%s", cells[1])
                    .isNotEmpty()
                    .allSatisfy(link -> assertThat(PAGE.resolveSibling(link))
                            .isRegularFile()
                            .hasExtension("nacre"));
        });
    }

    private static List<String> names(Pattern pattern, String cell) {
        return pattern.matcher(cell).results().map(found -> found.group(1)).toList();
    }
}
