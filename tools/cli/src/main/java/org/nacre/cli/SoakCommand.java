package org.nacre.cli;

import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.nacre.testkit.soak.Soak;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code nacre soak}: the invariants over as many random days as there is time for. */
@Command(
        name = "soak",
        description = {
            "Checks the invariants over random trading days.",
            "If a day fails, it prints that day, shrunk, as a scenario, and exits 1."
        },
        footer = {"%nExample:", "  nacre soak --commands 1000000 > soak.nacre || nacre run soak.nacre"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SoakCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--commands", paramLabel = "N", description = "How many to play, at least. Default: 20 million.")
    private long commands = 20_000_000;

    @Option(names = "--seed", paramLabel = "N", description = "Repeats an earlier run. Default: a fresh seed.")
    private long seed = new SplittableRandom().nextLong(Long.MAX_VALUE);

    @Override
    public Integer call() {
        if (commands < 1) {
            throw new ParameterException(spec.commandLine(), "--commands must be at least 1, not " + commands);
        }
        Soak soak = new Soak(spec.commandLine().getOut());
        boolean clean = soak.run(seed, commands);
        soak.slowest().forEach(line -> spec.commandLine().getErr().println("# " + line));
        return clean ? 0 : Main.FAILED;
    }
}
