package org.nacre.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramsTest {
    @ParameterizedTest
    @ValueSource(classes = {QuotingBacktest.class, PreTradeChecks.class, FeedConsumer.class})
    void printsWhatItsTextFileSays(Class<?> program) throws Exception {
        Path expected = Path.of("src/test/resources", program.getSimpleName() + ".txt");
        assertThat(java(Path.of("."), program.getName())).isEqualToNormalizingNewlines(Files.readString(expected));
    }

    /** Runs a class in a JVM of its own, with this folder as its working directory and on its class path. */
    static String java(Path folder, String... program) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dslf4j.internal.verbosity=ERROR",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + "."));
        command.addAll(List.of(program));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
