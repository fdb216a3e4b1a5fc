package org.nacre.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.nacre.fix.Server;
import org.nacre.fix.Settings;
import org.nacre.fix.Terminal;
import org.nacre.fix.Venue;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nacre serve}: the FIX exchange simulator. */
@Command(
        name = "serve",
        description = {
            "Runs a FIX 4.2 exchange that survives a crash.",
            "Type market statements on standard input, 'book XYZ' for the ladder, and 'quit' to stop."
        },
        sortOptions = false,
        footer = {"%nExample:", "  nacre serve examples/fix/venue.nacre --listen 9878 --data day1"})
final class ServeCommand implements Callable<Integer> {
    private static final int MAX_PORT = 65_535;
    private static final Duration SHUTDOWN = Duration.ofSeconds(30);

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "VENUE",
            description = "A scenario that declares symbols and ports and sets the market (default: a demo venue).")
    private @Nullable Path venueFile;

    @Option(names = "--listen", paramLabel = "PORT", description = "The TCP port; 0 takes a free one (default: 9878).")
    private int port = 9878;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The day's folder; a restart goes on from it (default: a temporary one, removed at the end).")
    private @Nullable Path data;

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "Where to listen (default: 127.0.0.1). Off loopback, every port needs a password.")
    private String bind = "127.0.0.1";

    @Option(
            names = "--clock",
            paramLabel = "manual|wall",
            description = "Whether the clock moves only by 'at', or follows Eastern time (default: manual).")
    private String clock = "manual";

    @Option(
            names = "--rate",
            paramLabel = "N",
            description = "The most messages a second from one port; a faster client is slowed (default: "
                    + Settings.RATE + ").")
    private int rate = Settings.RATE;

    @Option(
            names = "--plain-fix",
            description =
                    "Send only the tags and values of standard FIX 4.2, for a client with the stock dictionary, and"
                            + " hold clients to all of its session rules.")
    private boolean plainFix;

    @Override
    public Integer call() {
        require(port >= 0 && port <= MAX_PORT, "--listen takes a port from 0 to 65535, not " + port);
        require(rate > 0, "--rate must be at least 1, not " + rate);
        require(
                clock.equals("manual") || clock.equals("wall"),
                "--clock is manual or wall, not " + Text.excerpt(clock));
        InetSocketAddress address = new InetSocketAddress(host(), port);
        Venue venue = venueFile == null ? Venue.demo() : Venue.read(venueFile);
        Optional<Clock> wall = clock.equals("wall") ? Optional.of(Clock.systemUTC()) : Optional.empty();
        Path folder = data == null ? temporaryFolder() : data;
        InputStream input = BackgroundInput.open();
        CountDownLatch over = new CountDownLatch(1);
        try (Terminal terminal =
                new Terminal(spec.commandLine().getOut(), spec.commandLine().getErr())) {
            Server server = Server.open(
                    venue, new Settings(address, folder, wall, rate, Settings.PATIENCE, plainFix), terminal);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                server.stop();
                if (!Uninterruptibles.awaitUninterruptibly(over, SHUTDOWN)) {
                    terminal.complain("the server did not stop in time; the next start recovers from the journal");
                }
            }));
            if (data == null) {
                terminal.say("There is no --data, so this day ends with this run.");
            }
            terminal.connect(input, server);
            server.run();
            return 0;
        } finally {
            if (data == null) {
                remove(folder);
            }
            over.countDown();
        }
    }

    private InetAddress host() {
        try {
            return InetAddress.getByName(bind);
        } catch (UnknownHostException e) {
            throw new ParameterException(spec.commandLine(), "--bind " + Text.excerpt(bind) + " is not an address", e);
        }
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), otherwise);
        }
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("nacre-");
        } catch (IOException e) {
            throw BadInputException.writing("a temporary folder", e);
        }
    }

    private void remove(Path folder) {
        try {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException e) {
            spec.commandLine().getErr().println(folder + ": could not be removed");
        }
    }
}
