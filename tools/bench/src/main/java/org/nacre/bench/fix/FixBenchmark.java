package org.nacre.bench.fix;

import com.google.common.io.Closer;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.Futures;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;

/**
 * Ten clients on loopback against the FIX server, and against a bare acceptor. The two take short turns, so that both
 * meet the same machine. A client waits for answers before it sends more, so the round trips are those of a closed loop.
 * The server starts a snapshot with each of its turns, which is more often than it would by itself.
 */
public final class FixBenchmark {
    private static final int CLIENTS = 10;
    private static final List<Load> LOADS = List.of(new Load(32, true), new Load(1, true), new Load(32, false));

    private final ExecutorService threads;
    private final Duration turn;

    private record Load(int inFlight, boolean trading) {
        @Override
        public String toString() {
            return inFlight + (trading ? ", all trade" : ", all rest");
        }
    }

    private record Contestant(AcceptorProcess acceptor, List<LoadClient> clients, boolean takesSnapshots) {}

    /** What one acceptor did in all its turns. */
    private static final class Score {
        final Histogram roundTrips = new Histogram(3);
        long nanos;

        double ordersPerSecond() {
            return roundTrips.getTotalCount() * 1e9 / nanos;
        }

        double micros(double percentile) {
            return roundTrips.getValueAtPercentile(percentile) / 1e3;
        }
    }

    private FixBenchmark(ExecutorService threads, Duration turn) {
        this.threads = threads;
        this.turn = turn;
    }

    /** Measures and prints: in about 25 seconds if {@code quick}, else in 75. */
    public static void run(PrintStream out, boolean quick) {
        try (Closer closer = Closer.create()) {
            Path folder = Files.createTempDirectory("nacre-bench-");
            closer.register(() -> MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE));
            ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
            closer.register(threads::shutdownNow);
            Contestant nacre = start(NacreTarget.class, folder, closer);
            Contestant bare = start(BareTarget.class, folder, closer);
            out.printf(
                    "  %d clients on loopback, the journal forced on %s, a snapshot in each turn; round trips in microseconds%n",
                    CLIENTS, Files.getFileStore(folder).type());
            new FixBenchmark(threads, Duration.ofMillis(quick ? 500 : 1_000)).compare(nacre, bare, quick ? 3 : 5, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void compare(Contestant nacre, Contestant bare, int turns, PrintStream out) throws IOException {
        for (int warmUp = 0; warmUp < 4 * turns; warmUp++) {
            Load load = warmUp < 2 * LOADS.size() ? LOADS.get(warmUp % LOADS.size()) : LOADS.get(0);
            takeTurn(nacre, load, new Score());
            takeTurn(bare, load, new Score());
        }
        out.printf(
                "  %-13s  %-15s  %10s  %8s  %8s  %8s  %9s  %6s%n",
                "in flight", "acceptor", "orders/s", "p50", "p99", "p99.9", "p99.9/p50", "ratio");
        for (Load load : LOADS) {
            Score ours = new Score();
            Score theirs = new Score();
            for (int i = 0; i < turns; i++) {
                takeTurn(nacre, load, ours);
                takeTurn(bare, load, theirs);
            }
            print(out, load, "Nacre", ours, theirs);
            print(out, load, "bare QuickFIX/J", theirs, theirs);
        }
    }

    private void takeTurn(Contestant contestant, Load load, Score score) throws IOException {
        long start = System.nanoTime();
        if (contestant.takesSnapshots()) {
            contestant.acceptor().type("snapshot");
        }
        List<Future<Histogram>> running = contestant.clients().stream()
                .map(client ->
                        threads.submit(() -> client.load(load.inFlight(), load.trading(), start + turn.toNanos())))
                .toList();
        running.forEach(client -> score.roundTrips.add(Futures.getUnchecked(client)));
        score.nanos += System.nanoTime() - start;
        if (contestant.takesSnapshots()) {
            // What is left of it must not slow the other acceptor.
            contestant.acceptor().await("ok: snapshot");
        }
    }

    private static void print(PrintStream out, Load load, String name, Score score, Score bare) {
        out.printf(
                Locale.ROOT,
                "  %-13s  %-15s  %,10.0f  %,8.0f  %,8.0f  %,8.0f  %9.1f  %6.2f%n",
                load,
                name,
                score.ordersPerSecond(),
                score.micros(50),
                score.micros(99),
                score.micros(99.9),
                score.micros(99.9) / score.micros(50),
                score.ordersPerSecond() / bare.ordersPerSecond());
    }

    private static Contestant start(Class<?> main, Path folder, Closer closer) throws IOException {
        List<String> senders =
                IntStream.range(0, CLIENTS).mapToObj(number -> "C" + number).toList();
        AcceptorProcess acceptor = closer.register(new AcceptorProcess(main, folder, senders));
        int port = acceptor.awaitPort();
        List<LoadClient> clients = new ArrayList<>();
        for (String sender : senders) {
            clients.add(closer.register(new LoadClient(port, sender)));
        }
        return new Contestant(acceptor, clients, main == NacreTarget.class);
    }
}
