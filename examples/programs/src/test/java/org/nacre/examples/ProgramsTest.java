package org.nacre.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramsTest {
    private static final Path ROOT = Path.of(System.getProperty("nacre.root"));

    @ParameterizedTest
    @ValueSource(classes = {QuotingBacktest.class, PreTradeChecks.class, FeedConsumer.class})
    void printsWhatItsTextFileSays(Class<?> program) throws Exception {
        Path expected = Path.of("src/test/resources", program.getSimpleName() + ".txt");
        assertThat(java(program.getName())).isEqualToNormalizingNewlines(Files.readString(expected));
    }

    @Test
    void theReadmesJavaExampleCompilesAndPrintsWhatTheReadmeShows(@TempDir Path folder) throws Exception {
        Matcher example = Pattern.compile("```java\n(.*?)```\\s*```text\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("README.md")));
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import static org.nacre.model.Side.*;
                import org.nacre.engine.*;
                import org.nacre.model.*;
                import org.nacre.model.command.*;
                import org.nacre.model.event.*;
                class Example { public static void main(String[] args) { %s } }
                """.formatted(example.group(1)));

        assertThat(java(source.toString())).isEqualToNormalizingNewlines(example.group(2));
    }

    private static String java(String program) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dslf4j.internal.verbosity=ERROR",
                        "-cp",
                        System.getProperty("java.class.path"),
                        program)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
