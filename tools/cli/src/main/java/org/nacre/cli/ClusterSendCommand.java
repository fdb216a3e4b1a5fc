package org.nacre.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.nacre.cluster.ClusterClient;
import org.nacre.cluster.Members;
import org.nacre.cluster.NoMajorityException;
import org.nacre.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nacre cluster send}. */
@Command(
        name = "send",
        description = {
            "Plays a scenario on a new cluster, set-up included, and prints the events as 'run --json' does. It ignores 'expect' lines.",
            "Exits 1 if a cluster has no majority, and 2 if a line is bad or refused, or the cluster is not new."
        },
        sortOptions = false,
        footer = {"%nExample:", "  nacre cluster send examples/half-tick.nacre"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ClusterSendCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A scenario, or - for standard input.")
    private Path file;

    @Option(
            names = "--members",
            paramLabel = "LIST",
            defaultValue = ClusterCommand.LOOPBACK,
            converter = ClusterCommand.ToMembers.class,
            description = {ClusterCommand.MEMBERS, "Give it once more for each further shard."})
    private List<Members> shards;

    @Option(names = "--rate", paramLabel = "N", description = "The most commands a second (default: no limit).")
    private long rate = Long.MAX_VALUE;

    @Option(
            names = "--patience",
            paramLabel = "SECONDS",
            description = "How long to wait for a majority (default: " + ClusterClient.PATIENCE_SECONDS + ").")
    private int patience = ClusterClient.PATIENCE_SECONDS;

    @Override
    public Integer call() {
        ClusterCommand.require(spec, rate > 0, "--rate must be at least 1, not " + rate);
        ClusterCommand.require(spec, patience > 0, "--patience must be at least 1, not " + patience);
        ClusterClient.Builder client = ClusterClient.builder().patience(Duration.ofSeconds(patience));
        try {
            shards.forEach(client::addShard);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        Scenario scenario = Scenario.read(file);
        try {
            new ClusterPlaythrough(scenario, spec.commandLine().getOut()).play(client, rate);
            return 0;
        } catch (NoMajorityException | IllegalStateException | UncheckedIOException e) {
            return ClusterCommand.fail(spec, e);
        }
    }
}
