package org.nacre.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nacre.bench.cluster.ClusterBenchmark;
import org.nacre.bench.fix.FixBenchmark;
import org.nacre.bench.replay.ReplayBenchmark;
import org.nacre.scenario.io.BadInputException;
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
        HARD,
        REPLAY,
        FIX,
        CLUSTER
    }

    private static final int MIX_COMMANDS = 1_000_000;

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
            description = "Run only these: peers, book, market, hard, replay, fix, cluster.")
    List<Part> only = new ArrayList<>();

    @Option(
            names = "--hashes",
            description = "Time nothing: check the output on the public benchmark's FILE against the agreed hashes.")
    boolean hashes;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description =
                    "A file to race on as well: the public benchmark's, or recorded flow as nacre replay reads it.")
    @Nullable
    Path file;

    private final Report report = new Report(System.out);

    /** Runs the benchmark, and exits 1 on a wrong hash and 2 on a bad flag or file. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() {
        try {
            if (hashes) {
                return checkHashes() ? 0 : 1;
            }
            measure();
            return 0;
        } catch (IllegalArgumentException | BadInputException e) {
            System.err.println("nacre: " + e.getMessage());
            return 2;
        }
    }

    private boolean checkHashes() {
        if (file == null || !PublicFile.is(file)) {
            throw new IllegalArgumentException(
                    "--hashes needs the public benchmark's FILE, whose header is action,id,side,quantity and the five workloads");
        }
        boolean allAgree = true;
        for (MovingPrices workload : MovingPrices.values()) {
            String hash = AgreedOutput.hash(PublicFile.read(file, workload));
            boolean agrees = hash.equals(AgreedOutput.HASHES.get(workload));
            report.line("%-12s %s %s", workload.label(), hash, agrees ? "agreed" : "DIFFERS");
            allAgree &= agrees;
        }
        return allAgree;
    }

    private void measure() {
        List<Part> parts = !only.isEmpty() ? only : quick ? List.of(Part.PEERS) : List.of(Part.values());
        int rounds = quick ? 5 : 9;
        Peers peers = new Peers(report, rounds);
        Runnable racesOnFile = racesOnFile(peers);
        report.line(
                "%s %s, %s, %d processors",
                System.getProperty("java.vm.name"),
                Runtime.version(),
                ManagementFactory.getGarbageCollectorMXBeans().get(0).getName(),
                Runtime.getRuntime().availableProcessors());
        for (Part part : EnumSet.copyOf(parts)) {
            switch (part) {
                case PEERS -> {
                    peers.ownWorkloads();
                    racesOnFile.run();
                    if (!quick) {
                        mix(rounds);
                    }
                }
                case BOOK -> new BookScaling(report, rounds).run();
                case MARKET -> new MarketScaling(report, rounds).run();
                case HARD -> new HardBooks(report, rounds).run();
                case REPLAY -> {
                    report.heading("Replay");
                    ReplayBenchmark.run(System.out, quick);
                }
                case FIX -> {
                    report.heading("FIX");
                    FixBenchmark.run(System.out, quick);
                }
                case CLUSTER -> {
                    report.heading("Cluster");
                    ClusterBenchmark.run(System.out, quick);
                }
            }
        }
        peers.summarise();
    }

    /** Reads the file now, so that a bad one is refused before the long wait. */
    private Runnable racesOnFile(Peers peers) {
        if (file == null) {
            return () -> {};
        } else if (!PublicFile.is(file)) {
            Flow recorded = RecordedFlow.read(file);
            return () -> peers.recorded(recorded);
        }
        Map<MovingPrices, Flow> flows = new TreeMap<>();
        for (MovingPrices workload : MovingPrices.values()) {
            flows.put(workload, PublicFile.read(file, workload));
        }
        return () -> {
            flows.forEach(peers::movingPrices);
            flows.clear();
        };
    }

    private void mix(int rounds) {
        report.heading("The full mix");
        FullMix mix = new FullMix(MIX_COMMANDS);
        Contestant tight = new NacreContestant(Workloads.tight(MIX_COMMANDS));
        Turns.Costs rates = Turns.compare(rounds, tight::rate, mix::rate);
        String detail = String.format(
                Locale.ROOT,
                "%.1f million a second, %.2f moves a command",
                rates.second() / 1e6,
                mix.movesPerCommand());
        report.atLeast("commands and moves a second, over the rate on tight", rates.ratio(), 0.25, detail);
    }
}
