package org.nacre.cli;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nacre.scenario.Player;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.OutputFile;
import org.nacre.scenario.io.ScenarioFiles;
import org.nacre.scenario.io.Text;
import org.nacre.scenario.io.TextInput;
import org.nacre.study.Audience;
import org.nacre.study.Ink;
import org.nacre.study.JsonLines;
import org.nacre.study.Narrator;
import org.nacre.study.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nacre run}: plays scenarios and checks their expectations. */
@Command(
        name = "run",
        description = {
            "Plays scenarios, and checks their expectations and the invariants.",
            "One file is told as a story; several get a line each. Exits 0 if all held, 1 if one did not, and 2 if a file"
                    + " could not be read or has a bad line."
        },
        footer = {
            "%nExamples:",
            "  nacre run examples/half-tick.nacre",
            "  nacre run examples/half-tick.nacre --html half-tick.html",
            "  nacre run examples",
            "  nacre run day1/journal.nacre --html open.html --from 9:30 --to 9:31",
            "  nacre run day1/journal.nacre --html order.html --order B1"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A scenario, a folder of them, or - for standard input.")
    private List<Path> given;

    @Option(names = "--feed", description = "Print the public feed too.")
    private boolean feed;

    @Option(names = "--json", description = "Print one JSON object for each event. The verdicts go to standard error.")
    private boolean json;

    @Option(names = "--html", paramLabel = "OUT", description = "Write a page that steps through the one story.")
    private @Nullable Path html;

    @Option(
            names = "--from",
            paramLabel = "WHERE",
            converter = Bound.Converter.class,
            description =
                    "With --html, start the page at a line (1200), at a time on the market's clock (9:30:05), or at"
                            + " a journal's real time (20260105-14:30:05). The file may have any length, and nothing is checked.")
    private @Nullable Bound from;

    @Option(
            names = "--to",
            paramLabel = "WHERE",
            converter = Bound.Converter.class,
            description = "With --html, end the page there.")
    private @Nullable Bound to;

    @Option(
            names = "--order",
            paramLabel = "ID",
            description =
                    "With --html, show only the steps of one order: its name, or in a journal a ClOrdID or an OrderID.")
    private @Nullable String order;

    @Option(
            names = "--restore-each-step",
            description = "Replace the engine with its restored snapshot after every statement.")
    private boolean restoreEachStep;

    private int passed;
    private int failed;
    private int status;

    @Override
    public Integer call() {
        Excerpt.Part part =
                new Excerpt.Part(Optional.ofNullable(from), Optional.ofNullable(to), Optional.ofNullable(order));
        checkUsage(part);
        if (html != null && !part.isWhole()) {
            try (OutputFile page = OutputFile.create(html, given.get(0))) {
                String summary = Excerpt.write(given.get(0), part, page::write);
                page.commit();
                verdicts().println(summary);
                return 0;
            }
        }
        for (Path path : given) {
            try {
                (isFolder(path) ? ScenarioFiles.in(path) : List.of(path)).forEach(this::run);
            } catch (BadInputException e) {
                refuse(path, e);
            }
        }
        verdicts().println(passed + " passed, " + failed + " failed");
        return status;
    }

    private void checkUsage(Excerpt.Part part) {
        if (!part.isWhole() && (html == null || json || feed || restoreEachStep)) {
            throw new ParameterException(
                    spec.commandLine(), "--from, --to and --order go with --html, and with no other option");
        }
        if (html != null && !isAlone()) {
            throw new ParameterException(spec.commandLine(), "--html takes one scenario, not several or a folder");
        }
        if (html != null && TextInput.isStandardInput(html)) {
            throw new ParameterException(spec.commandLine(), "--html needs the name of a file to write");
        }
        if (given.stream().filter(TextInput::isStandardInput).count() > 1) {
            throw new ParameterException(spec.commandLine(), "standard input can be read only once");
        }
    }

    private void run(Path file) {
        try (OutputFile page = html == null ? null : OutputFile.create(html, file)) {
            List<String> failures = play(Scenario.read(file), page);
            if (page != null) {
                page.commit();
            }
            count(file, failures.isEmpty() ? 0 : Main.FAILED);
            failures.forEach(failure -> verdicts().println((isAlone() ? "" : "      ") + failure));
        } catch (BadInputException e) {
            refuse(file, e);
            if (html != null && e.problem().contains("limit of")) {
                spec.commandLine().getErr().println("To see a part of it, add --from and --to, or --order.");
            }
        }
    }

    /** Returns each failure, with its file and line. */
    private List<String> play(Scenario scenario, @Nullable OutputFile page) {
        if (scenario.statements().isEmpty()) {
            spec.commandLine().getErr().println(Text.printable(scenario.file()) + ": warning: it holds no statement");
        }
        Playthrough playthrough = new Playthrough(scenario);
        // Printing line by line to the terminal's own writer would take longer than the playing.
        PrintWriter story =
                new PrintWriter(new BufferedWriter(spec.commandLine().getOut()));
        try {
            return playthrough.play(audience(playthrough.player(), story, page), restoreEachStep);
        } finally {
            story.flush();
        }
    }

    private List<Audience> audience(Player player, PrintWriter story, @Nullable OutputFile page) {
        List<Audience> audience = new ArrayList<>();
        if (page != null) {
            audience.add(new Page(player, page::write));
        }
        if (json) {
            audience.add(new JsonLines(player.scenario(), story, feed));
        } else if (isAlone() || feed) {
            audience.add(new Narrator(player, story, Main.ink(spec), feed));
        }
        return audience;
    }

    private void refuse(Path file, BadInputException problem) {
        count(file, Main.BAD_INPUT);
        spec.commandLine().getErr().println(problem.getMessage());
    }

    private void count(Path file, int outcome) {
        status = Math.max(status, outcome);
        passed += outcome == 0 ? 1 : 0;
        failed += outcome == 0 ? 0 : 1;
        if (!isAlone()) {
            Ink ink = json ? Ink.PLAIN : Main.ink(spec);
            verdicts()
                    .println((outcome == 0 ? ink.good("ok  ") : ink.bad("FAIL")) + "  "
                            + Text.printable(TextInput.nameOf(file)));
        }
    }

    private PrintWriter verdicts() {
        return json ? spec.commandLine().getErr() : spec.commandLine().getOut();
    }

    private boolean isAlone() {
        return given.size() == 1 && !isFolder(given.get(0));
    }

    private static boolean isFolder(Path path) {
        return !TextInput.isStandardInput(path) && Files.isDirectory(path);
    }
}
