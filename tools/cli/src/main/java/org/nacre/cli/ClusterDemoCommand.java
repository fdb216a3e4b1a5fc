package org.nacre.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.nacre.cluster.ClusterClient;
import org.nacre.cluster.MemberStatus;
import org.nacre.cluster.NoMajorityException;
import org.nacre.cluster.internal.LocalCluster;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.NewOrder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code nacre cluster demo}. */
@Command(
        name = "demo",
        description =
                "Starts three members on loopback, trades, kills the leader, goes on, and shows the hashes equal.",
        footer = {"%nExample:", "  nacre cluster demo"})
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class ClusterDemoCommand implements Callable<Integer> {
    private static final Price PRICE = Price.parse("10.00");

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        out.println("Starting three members, each a process of its own.");
        try (LocalCluster cluster = new LocalCluster(Main.class.getName(), "cluster", "node")) {
            cluster.awaitAgreement();
            int killed = trade(cluster, out);

            out.println("\nRestarting member " + killed + ", which catches up from the others.");
            cluster.start(killed);
            cluster.awaitAgreement();
            List<MemberStatus> up = ClusterCommand.Status.print(cluster.members(), out);
            boolean equal = up.size() == cluster.members().size()
                    && up.stream().map(MemberStatus::stateHash).distinct().count() == 1;
            out.println(equal ? "\nThe three hashes are equal." : "\nThe hashes are NOT equal.");
            return equal ? 0 : Main.FAILED;
        } catch (IOException | NoMajorityException e) {
            return ClusterCommand.fail(spec, e);
        }
    }

    /** Returns the member that was killed. */
    private static int trade(LocalCluster cluster, PrintWriter out) throws IOException {
        try (ClusterClient client = ClusterClient.builder()
                .addShard(cluster.members())
                .onEvent(event -> out.println("  " + event))
                .connect()) {
            out.println("\nAn order to sell 300 shares, and one to buy 100 of them.");
            client.submit(AddInstrument.of(Instrument.equity("XYZ")));
            client.submit(NewOrder.limit(1, "XYZ", Side.SELL, 300, PRICE));
            client.submit(NewOrder.limit(2, "XYZ", Side.BUY, 100, PRICE));
            client.awaitAnswers();
            int leader = cluster.awaitAgreement();
            ClusterCommand.Status.print(cluster.members(), out);

            out.println("\nKilling the leader, member " + leader + ", and at once sending an order for the other 200.");
            cluster.kill(leader);
            long start = System.nanoTime();
            client.submit(NewOrder.limit(3, "XYZ", Side.BUY, 200, PRICE));
            client.awaitAnswers();
            out.printf(Locale.ROOT, "A new leader answered after %.1f s.%n", (System.nanoTime() - start) / 1e9);
            cluster.awaitAgreement();
            ClusterCommand.Status.print(cluster.members(), out);
            return leader;
        }
    }
}
