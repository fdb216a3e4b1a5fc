package org.nacre.fix;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A server on a thread of this process, on loopback, and the clients that a test opened to it. */
final class Served implements Console, AutoCloseable {
    static final String VENUE = """
            port ALICE
            port BOB
            port CAROL rmo cancel-on-disconnect
            port DAVE password="open sesame"
            symbol PENNY close=0.50
            away 0.4900 x 0.5300
            symbol XYZ close=10.00
            away 9.95 x 10.05
            """;

    final List<String> said = new CopyOnWriteArrayList<>();
    final Path data;

    /** How long the server's thread is held up each time that it says something. */
    volatile Duration pause = Duration.ZERO;

    private final BlockingQueue<String> unread = new LinkedBlockingQueue<>();
    private final List<Wire> wires = new ArrayList<>();
    private final boolean plain;
    private final Server server;
    private final CompletableFuture<Void> running;

    Served(Path data) {
        this(data, VENUE);
    }

    Served(Path data, String venue) {
        this(data, venue, Optional.empty(), 1_000_000, Duration.ofSeconds(60));
    }

    Served(Path data, String venue, Optional<Clock> wall, int rate, Duration patience) {
        this(venue, new Settings(new InetSocketAddress("127.0.0.1", 0), data, wall, rate, patience));
    }

    /** Serves as with {@code --plain-fix}. */
    static Served plain(Path data) {
        InetSocketAddress address = new InetSocketAddress("127.0.0.1", 0);
        return new Served(
                VENUE, new Settings(address, data, Optional.empty(), 1_000_000, Duration.ofSeconds(60), true));
    }

    private Served(String venue, Settings settings) {
        data = settings.data();
        plain = settings.plainFix();
        server = Server.open(Venue.read(venueFile(data, venue)), settings, this);
        running = CompletableFuture.runAsync(server::run, work -> new Thread(work, "server").start());
    }

    static Path venueFile(Path data, String venue) {
        try {
            return Files.writeString(data.resolveSibling("venue.nacre"), venue);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int port() {
        return server.port();
    }

    Wire connect(String sender) {
        Wire wire = new Wire(port(), sender, plain);
        wires.add(wire);
        return wire;
    }

    Wire logOn(String sender) {
        return connect(sender).logOn();
    }

    /** Types a line, and returns the answer or the complaint. */
    String type(String line) {
        unread.clear();
        server.type(line);
        return await(text -> text.startsWith("ok: ") || text.startsWith("<stdin>") || text.contains("NBBO"));
    }

    void operate(String... lines) {
        for (String line : lines) {
            assertThat(type(line)).startsWith("ok: ");
        }
    }

    String await(Predicate<String> wanted) {
        try {
            while (true) {
                String text = unread.poll(Peer.WAIT.toSeconds(), TimeUnit.SECONDS);
                assertThat(text)
                        .as("what the server said: %s; %s", said, running)
                        .isNotNull();
                if (wanted.test(text)) {
                    return text;
                }
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns a copy of the folder as a crash would leave it now. */
    Path crash(String name) throws IOException {
        type("book");
        return copy(data, data.resolveSibling(name));
    }

    static Path copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.filter(
                            file -> !file.endsWith("lock") && !file.toString().endsWith(".part"))
                    .toList()) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
        return to;
    }

    @Override
    public void say(String text) {
        Uninterruptibles.sleepUninterruptibly(pause);
        said.add(text);
        unread.add(text);
    }

    @Override
    public void complain(String text) {
        say(text);
    }

    @Override
    public void close() {
        wires.forEach(Wire::close);
        server.stop();
        assertThat(running).succeedsWithin(Peer.WAIT);
    }
}
