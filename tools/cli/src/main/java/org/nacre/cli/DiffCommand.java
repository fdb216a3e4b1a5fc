package org.nacre.cli;

import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.nacre.model.Amendment;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.io.Text;
import org.nacre.study.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code nacre diff}: one story under two rulebooks. */
@Command(
        name = "diff",
        description = {
            "Plays a scenario with and without amendments, side by side.",
            "It starts where the two part, ignores 'expect' lines, and exits 0 whether or not anything differs."
        },
        footer = {"%nExample:", "  nacre diff --without SR-PEARL-2025-50 examples/half-tick.nacre"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DiffCommand implements Callable<Integer> {
    private static final int USUAL_WIDTH = 120;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--without",
            required = true,
            split = "\\s*,\\s*",
            splitSynopsisLabel = ",",
            paramLabel = "AMENDMENT",
            converter = FileNumber.class,
            description = "What to switch off: ${COMPLETION-CANDIDATES}.")
    private EnumSet<Amendment> amendments;

    @Parameters(paramLabel = "FILE", description = "A scenario, or - for standard input.")
    private Path file;

    @Override
    public Integer call() {
        Integer columns = Ints.tryParse(System.getenv().getOrDefault("COLUMNS", ""));
        int width = Math.max(60, Math.min(240, Objects.requireNonNullElse(columns, USUAL_WIDTH)));
        Comparison.of(Scenario.read(file), amendments, width, Main.ink(spec))
                .forEach(spec.commandLine().getOut()::println);
        return 0;
    }

    /** Reads an amendment by its SEC file number. */
    static final class FileNumber implements ITypeConverter<Amendment> {
        @Override
        public Amendment convert(String typed) {
            try {
                return Amendment.parse(typed);
            } catch (IllegalArgumentException e) {
                List<String> known =
                        Stream.of(Amendment.values()).map(Amendment::toString).toList();
                throw new TypeConversionException(e.getMessage() + Text.didYouMean(typed, known));
            }
        }
    }
}
