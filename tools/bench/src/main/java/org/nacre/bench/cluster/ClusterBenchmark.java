package org.nacre.bench.cluster;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;
import org.agrona.concurrent.IdleStrategy;
import org.nacre.cluster.internal.LocalCluster;
import org.nacre.cluster.internal.Transport;

/**
 * One client against three members on loopback. Orders and bare echoes take short turns through the same log, so that both
 * meet the same machine. The client waits for answers before it sends more, so the round trips are those of a closed loop.
 */
public final class ClusterBenchmark {
    private static final List<Integer> IN_FLIGHT = List.of(1_024, 64, 1);
    private static final double TARGET = 0.5;
    private static final long STALL_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final PrintStream out;
    private final Duration warmUp;
    private final Duration turn;
    private final int turns;

    /** What one service did in all its turns. */
    private static final class Score {
        final Histogram roundTrips = new Histogram(3);
        long nanos;

        double perSecond() {
            return roundTrips.getTotalCount() * 1e9 / nanos;
        }
    }

    private ClusterBenchmark(PrintStream out, boolean quick) {
        this.out = out;
        this.warmUp = Duration.ofSeconds(quick ? 12 : 35);
        this.turn = Duration.ofMillis(quick ? 300 : 1_000);
        this.turns = quick ? 3 : 5;
    }

    /** Measures and prints: in about 30 seconds if {@code quick}, which leaves the compilers little time, else in 90. */
    public static void run(PrintStream out, boolean quick) {
        try (LocalCluster cluster = new LocalCluster(EchoingNode.class.getName())) {
            cluster.awaitAgreement();
            ClusterBenchmark benchmark = new ClusterBenchmark(out, quick);
            try (OrderLoad orders = new OrderLoad(cluster.members())) {
                try (EchoLoad echoes = new EchoLoad(cluster.members())) {
                    benchmark.compare(orders, echoes);
                }
                benchmark.failOver(cluster, orders, quick ? 1 : 3);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void compare(OrderLoad orders, Load echoes) {
        // Four JVMs share the cores to compile the same code, which takes a while.
        for (long start = System.nanoTime(); System.nanoTime() - start < warmUp.toNanos(); ) {
            for (int inFlight : IN_FLIGHT) {
                takeTurn(orders, inFlight, new Score(), inFlight == 1 ? turn.dividedBy(10) : turn);
                takeTurn(echoes, inFlight, new Score(), turn.dividedBy(10));
            }
        }
        checkState(orders.trades() > 0, "no order traded");
        out.println(
                "  three processes and a client on loopback, every write forced to disk; round trips in microseconds");
        out.printf("  %9s  %-9s  %10s  %8s  %8s  %6s%n", "in flight", "service", "commands/s", "p50", "p99", "ratio");
        for (int inFlight : IN_FLIGHT) {
            Score ours = new Score();
            Score bare = new Score();
            for (int i = 0; i < turns; i++) {
                takeTurn(orders, inFlight, ours);
                takeTurn(echoes, inFlight, bare);
            }
            double ratio = ours.perSecond() / bare.perSecond();
            print(
                    inFlight,
                    "Nacre",
                    ours,
                    String.format(
                            Locale.ROOT,
                            "  %6.2f  %s (at least %s)",
                            ratio,
                            ratio >= TARGET ? "met" : "MISSED",
                            TARGET));
            print(inFlight, "bare echo", bare, "");
        }
    }

    private void failOver(LocalCluster cluster, Load orders, int kills) throws IOException {
        StringJoiner seconds = new StringJoiner(", ");
        for (int i = 1; i <= kills; i++) {
            int leader = cluster.awaitAgreement();
            takeTurn(orders, 1, new Score()); // The session may have lapsed during the wait.
            long start = System.nanoTime();
            cluster.kill(leader);
            takeTurn(orders, 1, new Score(), Duration.ZERO);
            seconds.add(String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - start) / 1e9));
            if (i < kills) {
                cluster.start(leader);
            }
        }
        out.println("  from the leader's SIGKILL to the answer to the next command: " + seconds);
    }

    private void takeTurn(Load load, int inFlight, Score score) {
        takeTurn(load, inFlight, score, turn);
    }

    /** Sends at least one request, and ends when all have been answered. */
    private static void takeTurn(Load load, int inFlight, Score score, Duration length) {
        IdleStrategy idle = Transport.idleStrategy();
        long[] sentAt = new long[inFlight];
        long start = System.nanoTime();
        long now = start;
        long sent = 0;
        long answered = 0;
        do {
            while (sent - answered < inFlight && now - start <= length.toNanos() && load.send()) {
                sentAt[(int) (sent++ % inFlight)] = now;
            }
            int answers = load.poll();
            idle.idle(answers);
            now = System.nanoTime();
            for (int i = 0; i < answers; i++) {
                score.roundTrips.recordValue(now - sentAt[(int) (answered++ % inFlight)]);
            }
            checkState(now - start < STALL_NANOS, "the cluster has stopped answering");
        } while (answered < sent || now - start <= length.toNanos());
        score.nanos += now - start;
    }

    private void print(int inFlight, String service, Score score, String verdict) {
        out.printf(
                Locale.ROOT,
                "  %,9d  %-9s  %,10.0f  %,8.0f  %,8.0f%s%n",
                inFlight,
                service,
                score.perSecond(),
                score.roundTrips.getValueAtPercentile(50) / 1e3,
                score.roundTrips.getValueAtPercentile(99) / 1e3,
                verdict);
    }
}
