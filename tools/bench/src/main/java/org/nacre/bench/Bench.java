package org.nacre.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import org.nacre.bench.fix.FixBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nacre bench}. */
@CommandLine.Command(
        name = "nacre bench",
        description = "Measures the whole engine beside exchange-core's and Parity's bare order books.",
        footer = {"", "Example:", "  nacre bench --quick"})
public final class Bench implements Callable<Integer> {
    enum Part {
        PEERS,
        BOOK,
        MARKET,
        FIX
    }

    private static final int COMMANDS = 3_000_000;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = "--quick",
            description = "Fewer rounds, no full mix, and only the part named peers unless --only says otherwise.")
    boolean quick;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Run only these: peers, book, market, fix.")
    List<Part> only = new ArrayList<>();

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Recorded flow, as nacre replay reads it, to race on as well.")
    @Nullable
    Path file;

    private final Report report = new Report(System.out);
    private final List<String> ratios = new ArrayList<>();

    /** Runs the benchmark, and exits 2 on a bad flag or file. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() {
        List<Part> parts = !only.isEmpty() ? only : quick ? List.of(Part.PEERS) : List.of(Part.values());
        int rounds = quick ? 5 : 9;
        Optional<Flow> recorded;
        try {
            recorded = Optional.ofNullable(file).map(RecordedFlow::read);
        } catch (IllegalArgumentException e) {
            System.err.println("nacre: " + e.getMessage());
            return 2;
        }
        report.line(
                "%s %s, %d processors",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                Runtime.getRuntime().availableProcessors());
        if (parts.contains(Part.PEERS)) {
            peers(rounds, recorded);
        }
        if (parts.contains(Part.BOOK)) {
            new BookScaling(report, rounds).run();
        }
        if (parts.contains(Part.MARKET)) {
            new MarketScaling(report, rounds).run();
        }
        if (parts.contains(Part.FIX)) {
            report.heading("FIX");
            FixBenchmark.run(System.out, quick);
        }
        if (!ratios.isEmpty()) {
            report.heading(String.join(System.lineSeparator(), ratios));
        }
        return 0;
    }

    private void peers(int rounds, Optional<Flow> recorded) {
        Flow tight = Workloads.tight(COMMANDS);
        Race race = new Race(tight);
        double tightRate = throughput(tight, race, 1, rounds);
        Flow wide = Workloads.wide(COMMANDS);
        throughput(wide, new Race(wide), 1, rounds);
        recorded.ifPresent(flow -> {
            int repeats = Math.min(100, 1 + COMMANDS / flow.timed());
            throughput(flow, new Race(flow), 2 * repeats, rounds * repeats);
        });
        latency(race);
        allocation(race);
        if (!quick) {
            mix(rounds, tightRate);
        }
    }

    private void mix(int rounds, double tightRate) {
        report.heading("The full mix");
        FullMix mix = new FullMix(COMMANDS / 3);
        double rate = Turns.compare(rounds, () -> 1, mix::rate).second();
        String detail = String.format(
                Locale.ROOT, "%.1f million a second, %.2f moves a command", rate / 1e6, mix.movesPerCommand());
        report.atLeast("commands and moves a second, over the rate on tight", rate / tightRate, 0.25, detail);
    }

    /** Returns Nacre's rate. */
    private double throughput(Flow flow, Race race, int warmUpRounds, int rounds) {
        report.heading(String.format(
                Locale.ROOT, "%s: %,d commands, the same fills in every engine", flow.name, flow.timed()));
        List<Race.Result> results = race.throughput(warmUpRounds, rounds);
        results.forEach(result -> report.line(
                "  %-14s %6.1f million commands a second", result.contestant(), result.commandsPerSecond() / 1e6));
        List<String> lines = new ArrayList<>();
        for (Race.Result peer : results.subList(1, results.size())) {
            lines.add(String.format(Locale.ROOT, "ratio %s %s %.2f", flow.name, peer.contestant(), peer.nacreRatio()));
        }
        ratios.addAll(flow.name.equals(RecordedFlow.NAME) ? 0 : ratios.size(), lines);
        return results.get(0).commandsPerSecond();
    }

    private void latency(Race race) {
        report.heading("One command of tight, in nanoseconds, the clock's own cost included");
        List<Long> p99 = new ArrayList<>();
        for (Map.Entry<String, Histogram> each : race.latency().entrySet()) {
            Histogram times = each.getValue();
            report.line(
                    "  %-14s p50 %5d   p99 %5d   p99.9 %5d",
                    each.getKey(),
                    times.getValueAtPercentile(50),
                    times.getValueAtPercentile(99),
                    times.getValueAtPercentile(99.9));
            p99.add(times.getValueAtPercentile(99));
        }
        report.atMost("p99 over exchange-core's", (double) p99.get(0) / p99.get(1), 1, "");
    }

    private void allocation(Race race) {
        report.heading("Bytes allocated by one command of tight");
        Map<String, Double> bytes = race.bytesPerCommand();
        bytes.forEach((contestant, each) -> report.line("  %-14s %6.1f", contestant, each));
        report.atMost("nacre's", bytes.values().iterator().next(), 128, "");
    }
}
