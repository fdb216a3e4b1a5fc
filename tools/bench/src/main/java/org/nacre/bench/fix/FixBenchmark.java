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

    /** Measures and prints: in about 8 seconds if {@code quick}, which leaves the compiler little time, else in 50. */
    public static void run(PrintStream out, boolean quick) {
        try (Closer closer = Closer.create()) {
            Path folder = Files.createTempDirectory("nacre-bench-");
            closer.register(() -> MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE));
            ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
            closer.register(threads::shutdownNow);
            List<LoadClient> nacre = connect(new NacreTarget(folder, senders("N")), closer);
            List<LoadClient> bare = connect(new BareTarget(folder, senders("B")), closer);
            out.printf(
                    "  %d clients on loopback, the journal forced on %s; round trips in microseconds%n",
                    CLIENTS, Files.getFileStore(folder).type());
            new FixBenchmark(threads, Duration.ofMillis(quick ? 250 : 1_000)).compare(nacre, bare, quick ? 3 : 5, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void compare(List<LoadClient> nacre, List<LoadClient> bare, int turns, PrintStream out) {
        for (int warmUp = 0; warmUp < 2 * turns; warmUp++) {
            Load load = warmUp < LOADS.size() ? LOADS.get(warmUp) : LOADS.get(0);
            takeTurn(nacre, load, new Score());
            takeTurn(bare, load, new Score());
        }
        out.printf(
                "  %-13s  %-15s  %10s  %8s  %8s  %8s  %6s%n",
                "in flight", "acceptor", "orders/s", "p50", "p99", "p99.9", "ratio");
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

    private void takeTurn(List<LoadClient> clients, Load load, Score score) {
        long start = System.nanoTime();
        List<Future<Histogram>> running = clients.stream()
                .map(client ->
                        threads.submit(() -> client.load(load.inFlight(), load.trading(), start + turn.toNanos())))
                .toList();
        running.forEach(client -> score.roundTrips.add(Futures.getUnchecked(client)));
        score.nanos += System.nanoTime() - start;
    }

    private static void print(PrintStream out, Load load, String name, Score score, Score bare) {
        out.printf(
                Locale.ROOT,
                "  %-13s  %-15s  %,10.0f  %,8.0f  %,8.0f  %,8.0f  %6.2f%n",
                load,
                name,
                score.ordersPerSecond(),
                score.micros(50),
                score.micros(99),
                score.micros(99.9),
                score.ordersPerSecond() / bare.ordersPerSecond());
    }

    private static List<LoadClient> connect(Target target, Closer closer) throws IOException {
        closer.register(target);
        List<LoadClient> clients = new ArrayList<>();
        for (String sender : target.senders()) {
            clients.add(closer.register(new LoadClient(target.port(), sender)));
        }
        return clients;
    }

    private static List<String> senders(String prefix) {
        return IntStream.range(0, CLIENTS).mapToObj(number -> prefix + number).toList();
    }
}
