package org.nacre.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.nacre.cluster.ClusterNode;
import org.nacre.cluster.MemberStatus;
import org.nacre.cluster.Members;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code nacre cluster}: the engine on several machines. */
@Command(
        name = "cluster",
        description = {
            "Runs the engine replicated on Aeron Cluster.",
            "A cluster has no authentication: keep it on a private network."
        },
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            ClusterCommand.Node.class,
            ClusterSendCommand.class,
            ClusterCommand.Status.class,
            ClusterDemoCommand.class
        },
        footer = {"%nExample:", "  nacre cluster demo"})
final class ClusterCommand {
    static final String LOOPBACK = "127.0.0.1:19000,127.0.0.1:19100,127.0.0.1:19200";
    static final String MEMBERS =
            "Each member's HOST:PORT, with commas between. A member uses ten UDP ports from its own (default: "
                    + LOOPBACK + ").";

    private ClusterCommand() {}

    static void require(CommandSpec spec, boolean holds, String otherwise) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), otherwise);
        }
    }

    /** Says why the cluster could not do what was asked, and returns the exit status. */
    static int fail(CommandSpec spec, Exception cause) {
        spec.commandLine()
                .getErr()
                .println(spec.qualifiedName() + ": " + Text.printable(String.valueOf(cause.getMessage())));
        return Main.FAILED;
    }

    /** Reads {@code --members}. */
    static final class ToMembers implements ITypeConverter<Members> {
        @Override
        public Members convert(String list) {
            try {
                return Members.parse(list);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    /** {@code nacre cluster node}. */
    @Command(
            name = "node",
            description = "Runs one member of a cluster until it is stopped. A restart goes on from its folder.",
            sortOptions = false,
            footer = {"%nExample:", "  nacre cluster node --id 0 --data node0"})
    @SuppressWarnings("NullAway.Init") // picocli sets the fields.
    static final class Node implements Callable<Integer> {
        @Spec
        private CommandSpec spec;

        @Option(names = "--id", required = true, paramLabel = "N", description = "Its place in --members, from 0.")
        private int id;

        @Option(
                names = "--members",
                paramLabel = "LIST",
                defaultValue = LOOPBACK,
                converter = ToMembers.class,
                description = MEMBERS)
        private Members members;

        @Option(
                names = "--data",
                required = true,
                paramLabel = "DIR",
                description = "The folder of its log and snapshots.")
        private Path data;

        @Option(
                names = "--snapshot-every",
                paramLabel = "N",
                description =
                        "The commands from one snapshot to the next (default: " + ClusterNode.SNAPSHOT_EVERY + ").")
        private long snapshotEvery = ClusterNode.SNAPSHOT_EVERY;

        @Override
        public Integer call() {
            require(
                    spec,
                    id >= 0 && id < members.size(),
                    "--id must be from 0 to " + (members.size() - 1) + ", not " + id);
            require(spec, snapshotEvery > 0, "--snapshot-every must be at least 1, not " + snapshotEvery);
            try (ClusterNode node = start()) {
                Runtime.getRuntime().addShutdownHook(new Thread(node::close));
                say("has started, in the cluster " + members);
                node.run();
                return 0;
            } catch (IOException e) {
                return fail(spec, e);
            }
        }

        private ClusterNode start() {
            try {
                return ClusterNode.start(members, id, data, snapshotEvery, this::say);
            } catch (FileSystemException e) {
                throw BadInputException.writing(data.toString(), e);
            } catch (IOException e) {
                throw new BadInputException(spec.qualifiedName(), String.valueOf(e.getMessage()));
            }
        }

        private void say(String news) {
            spec.commandLine()
                    .getErr()
                    .println(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " member " + id + ": "
                            + Text.printable(news));
        }
    }

    /** {@code nacre cluster status}. */
    @Command(
            name = "status",
            description = {
                "Prints each member's id, 'leader', 'follower' or 'down', the commands that it has applied, and its state hash.",
                "Exits 0 if a member leads, and 1 if none does."
            },
            footer = {"%nExample:", "  nacre cluster status --members 10.0.0.1:19000,10.0.0.2:19000,10.0.0.3:19000"})
    @SuppressWarnings("NullAway.Init") // picocli sets the fields.
    static final class Status implements Callable<Integer> {
        @Spec
        private CommandSpec spec;

        @Option(
                names = "--members",
                paramLabel = "LIST",
                defaultValue = LOOPBACK,
                converter = ToMembers.class,
                description = MEMBERS)
        private Members members;

        @Override
        public Integer call() {
            return print(members, spec.commandLine().getOut()).stream().anyMatch(MemberStatus::leader)
                    ? 0
                    : Main.FAILED;
        }

        /** Prints a line for each member, and returns how those that are up stand. */
        static List<MemberStatus> print(Members members, PrintWriter out) {
            List<MemberStatus> up = new ArrayList<>();
            for (int id = 0; id < members.size(); id++) {
                Optional<MemberStatus> status = MemberStatus.ask(members, id);
                status.ifPresent(up::add);
                out.println(id + " " + status.map(Status::describe).orElse("down"));
            }
            return up;
        }

        private static String describe(MemberStatus status) {
            return (status.leader() ? "leader " : "follower ") + status.position() + " " + status.stateHash();
        }
    }
}
