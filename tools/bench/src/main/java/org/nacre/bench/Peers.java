package org.nacre.bench;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** The races against other engines, whose headline is the worst ratio over the faster peer of each workload. */
final class Peers {
    private static final int PLAIN_COMMANDS = 3_000_000;
    private static final int MOVING_ORDERS = 1_000_000;
    private static final double OVER_PEERS_MOVING = 1.3;
    private static final double OVER_PEERS_PLAIN = 1.1;
    private static final int MOST_BYTES = 160;

    private final Report report;
    private final int rounds;
    private final List<String> ratios = new ArrayList<>();
    private double worstRatio = Double.MAX_VALUE;
    private String worstWorkload = "";

    Peers(Report report, int rounds) {
        this.report = report;
        this.rounds = rounds;
    }

    void ownWorkloads() {
        race(Workloads.tight(PLAIN_COMMANDS), OVER_PEERS_PLAIN);
        race(Workloads.wide(PLAIN_COMMANDS), OVER_PEERS_PLAIN);
        for (MovingPrices workload : MovingPrices.values()) {
            movingPrices(workload, workload.generate(MOVING_ORDERS));
        }
    }

    void movingPrices(MovingPrices workload, Flow flow) {
        race(flow, OVER_PEERS_MOVING);
        if (workload == MovingPrices.NORMAL) {
            latency(new Race(flow));
        }
    }

    /** A short recording is played more often, so that its rounds add up to as much as the others'. */
    void recorded(Flow flow) {
        int repeats = min(100, 1 + PLAIN_COMMANDS / flow.timed());
        throughput(flow, new Race(flow).throughput(2 * repeats, rounds * repeats), 1);
    }

    /** The headline, and then each ratio on a line of its own, for scripts. */
    void summarise() {
        if (!ratios.isEmpty()) {
            report.heading(String.format(
                    Locale.ROOT, "Worst ratio over the faster peer: %.2f, on %s", worstRatio, worstWorkload));
            report.heading(String.join(System.lineSeparator(), ratios));
        }
    }

    private void race(Flow flow, double target) {
        Race race = new Race(flow);
        throughput(flow, race.throughput(1, rounds), target);
        List<Double> bytes = race.bytesPerCommand();
        report.atMost(
                "bytes allocated by a command, building it included",
                bytes.get(0),
                MOST_BYTES,
                String.format(Locale.ROOT, "the peers %.0f and %.0f", bytes.get(1), bytes.get(2)));
    }

    private void throughput(Flow flow, List<Race.Result> results, double target) {
        report.heading(String.format(
                Locale.ROOT,
                "%s: %,d commands, the same %,d fills in every engine",
                flow.name,
                flow.timed(),
                flow.fills));
        results.forEach(result -> report.line(
                "  %-14s %6.1f million commands a second; nacre over it %.2f",
                result.contestant(), result.commandsPerSecond() / 1e6, result.nacreRatio()));
        List<Race.Result> peers = results.subList(1, Race.ENGINES);
        double ratio = peers.stream().mapToDouble(Race.Result::nacreRatio).min().orElseThrow();
        report.atLeast("nacre over the faster peer", ratio, target, "");
        if (ratio < worstRatio) {
            worstRatio = ratio;
            worstWorkload = flow.name;
        }
        // Scripts read tight and wide from the last four lines.
        boolean plain = flow.name.equals("tight") || flow.name.equals("wide");
        ratios.addAll(
                plain ? ratios.size() : max(0, ratios.size() - 4),
                peers.stream()
                        .map(peer -> String.format(
                                Locale.ROOT, "ratio %s %s %.2f", flow.name, peer.contestant(), peer.nacreRatio()))
                        .toList());
    }

    private void latency(Race race) {
        report.line("  one command, in nanoseconds, the clock's own cost included:");
        Map<String, Histogram> times = race.latency(rounds);
        times.forEach((contestant, each) -> report.line(
                "  %-14s p50 %5d   p99 %5d   p99.9 %5d",
                contestant,
                each.getValueAtPercentile(50),
                each.getValueAtPercentile(99),
                each.getValueAtPercentile(99.9)));
        for (String percentile : List.of("99", "99.9")) {
            long[] nanos = times.values().stream()
                    .mapToLong(each -> each.getValueAtPercentile(Double.parseDouble(percentile)))
                    .toArray();
            report.atMost(
                    "p" + percentile + " over the better peer's", (double) nanos[0] / min(nanos[1], nanos[2]), 1, "");
        }
    }
}
