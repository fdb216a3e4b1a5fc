package org.nacre.testkit;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.nacre.engine.Engine;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.scenario.Player;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.Statement;
import org.nacre.scenario.Step;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.ScenarioFiles;
import org.nacre.scenario.journal.Script;
import org.nacre.testkit.play.InvariantWatch;

/**
 * Scenario files in your own tests. This makes one JUnit test of each {@code .nacre} file in and below a folder:
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> stories() {
 *     return Scenarios.in("src/test/scenarios");
 * }
 * }</pre>
 *
 * <p>Only {@link #in} needs JUnit Jupiter.
 */
public final class Scenarios {
    private Scenarios() {}

    /** Does what {@link #in(Path)} does. Under Maven and Gradle, a relative path starts at the project's folder. */
    public static Stream<DynamicTest> in(String folder) {
        return in(Path.of(folder));
    }

    /**
     * Returns a test for each scenario in and below a folder, in the order of their names, which does {@link #check}.
     *
     * @throws IllegalArgumentException if the folder is missing or has no scenario, so that a wrong path cannot pass
     */
    public static Stream<DynamicTest> in(Path folder) {
        checkArgument(Files.isDirectory(folder), "%s is not a folder", folder.toAbsolutePath());
        try {
            return ScenarioFiles.in(folder).stream()
                    .map(file -> DynamicTest.dynamicTest(
                            folder.relativize(file).toString(), file.toUri(), () -> check(file)));
        } catch (BadInputException bad) {
            throw new IllegalArgumentException(bad.getMessage(), bad);
        }
    }

    /**
     * Plays a file as {@code nacre run} does, and checks its {@code expect} lines and the engine's invariants.
     *
     * @throws AssertionError if any of them fails. The message gives each failure with its file and line
     * @throws IllegalArgumentException if the file cannot be read, has a bad line, or has no statement
     */
    public static void check(Path file) {
        List<String> failures = new ArrayList<>();
        try {
            Scenario scenario = Scenario.read(file);
            checkArgument(!scenario.statements().isEmpty(), "%s holds no statement", file);
            InvariantWatch watch = new InvariantWatch(scenario.names()::quoted);
            Player player = new Player(scenario, watch);
            for (Statement statement : scenario.statements()) {
                Step step = player.play(statement);
                Stream.concat(watch.takeBreach().stream(), step.failure().stream())
                        .forEach(failure -> failures.add(file + ":" + statement.line() + ": " + failure));
            }
            watch.finish(player.engine());
            watch.takeBreach().ifPresent(failure -> failures.add(file + ": " + failure));
        } catch (BadInputException bad) {
            throw new IllegalArgumentException(bad.getMessage(), bad);
        }
        if (!failures.isEmpty()) {
            throw new AssertionError(String.join("\n", failures));
        }
    }

    /**
     * Returns the events that a real engine gives for a scenario, to feed to a listener under test. An order that the text
     * calls by a number has that id. {@code expect} lines are not checked.
     *
     * @throws IllegalArgumentException if the text has a bad line
     */
    public static List<Event> events(String scenario) {
        List<Event> events = new ArrayList<>();
        play(scenario, builder -> builder.onEvent(events::add));
        return List.copyOf(events);
    }

    /** Returns the public feed of a scenario from its first message, as {@link #events} does the events. */
    public static List<FeedMessage> feed(String scenario) {
        List<FeedMessage> feed = new ArrayList<>();
        play(scenario, builder -> builder.onFeed(feed::add));
        return List.copyOf(feed);
    }

    private static void play(String scenario, UnaryOperator<Engine.Builder> listening) {
        Script script = Script.parse(scenario);
        script.commands().forEach(listening.apply(script.builder()).build()::submit);
    }
}
