package org.nacre.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Compiles the Java of the README and the docs as it is printed there, and runs it. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("nacre.root"));
    private static final String IMPORTS =
            Stream.of("""
                    java.io java.math java.time java.util java.util.concurrent java.util.function net.jqwik.api org.nacre.book
                    org.nacre.engine org.nacre.model org.nacre.model.command org.nacre.model.event org.nacre.model.feed
                    org.nacre.pricing org.nacre.risk org.nacre.session org.nacre.scenario.journal org.nacre.testkit""".split("\\s+")).map(name -> "import " + name + ".*;").collect(Collectors.joining());

    @TempDir
    static Path project;

    private static Manual manual;

    @BeforeAll
    static void compile() throws IOException {
        manual = Manual.read(ROOT);
        manual.writeTo(project);
        Files.createDirectory(project.resolve("target")); // jqwik keeps its database there.
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", project.toString(), "-cp", System.getProperty("java.class.path")));
        javaFiles().forEach(file -> arguments.add(project.resolve(file.path()).toString()));
        for (int i = 0; i < manual.fragments().size(); i++) {
            String source = "%s public class Fragment%d { public static void run() throws Exception {%n%s} }"
                    .formatted(IMPORTS, i, manual.fragments().get(i));
            arguments.add(Files.writeString(project.resolve("Fragment" + i + ".java"), source)
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as("%s", errors).isZero();
    }

    @TestFactory
    Stream<DynamicTest> eachProgramPrintsWhatItsPageShows() {
        return each(file -> file.text().contains(" void main("), file -> {
            assertThat(file.outputs()).isNotEmpty();
            for (String output : file.outputs()) {
                assertThat(ProgramsTest.java(project, file.className())).isEqualToNormalizingNewlines(output);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> eachTestPasses() {
        return each(file -> file.className().endsWith("Test"), file -> {
            String printed = ProgramsTest.java(project, Launch.class.getName(), file.className());
            file.outputs().forEach(output -> assertThat(printed).isEqualToNormalizingNewlines(output));
        });
    }

    @Test
    void eachFragmentRunsWithItsAssertionsOn() throws Exception {
        assertThat(manual.fragments()).isNotEmpty();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {project.toUri().toURL()}, getClass().getClassLoader())) {
            loader.setDefaultAssertionStatus(true);
            for (int i = 0; i < manual.fragments().size(); i++) {
                loader.loadClass("Fragment" + i).getMethod("run").invoke(null);
            }
        }
    }

    private static Stream<Manual.Source> javaFiles() {
        return manual.files().stream().filter(file -> file.path().endsWith(".java"));
    }

    private static Stream<DynamicTest> each(Predicate<Manual.Source> wanted, ThrowingConsumer<Manual.Source> test) {
        List<Manual.Source> files = javaFiles().filter(wanted).toList();
        assertThat(files).isNotEmpty();
        return DynamicTest.stream(files.stream(), Manual.Source::className, test);
    }

    /** Runs one test class, and exits with 1 unless it has tests and all of them pass. */
    static final class Launch {
        public static void main(String[] args) {
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass(args[0]))
                                    .build(),
                            listener);
            TestExecutionSummary summary = listener.getSummary();
            summary.printFailuresTo(new PrintWriter(System.out, true));
            System.exit(summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0 ? 0 : 1);
        }
    }
}
