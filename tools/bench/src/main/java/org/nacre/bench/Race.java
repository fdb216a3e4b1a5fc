package org.nacre.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.lang.Math.min;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.HdrHistogram.Histogram;

/** Runs one flow through Nacre and its peers by turns, and fails unless all made the same fills. */
final class Race {
    /** Nacre and its two peers come first, and then the lower bound. */
    static final int ENGINES = 3;

    private static final int COMMANDS_A_TURN = 100_000;

    private final Flow flow;
    private final List<Contestant> contestants;

    Race(Flow flow) {
        this.flow = flow;
        this.contestants = List.of(
                new NacreContestant(flow),
                new ExchangeCoreContestant(flow),
                new ParityContestant(flow),
                new LookupOnly(flow));
        System.gc();
    }

    /** One contestant's median rate, and the median of Nacre's rate over it round by round. */
    record Result(String contestant, double commandsPerSecond, double nacreRatio) {}

    /** Returns Nacre's result and then the others'. Rounds that come before these warm the compiler up. */
    List<Result> throughput(int warmUpRounds, int rounds) {
        double[][] nanos = new double[contestants.size()][rounds];
        for (int round = -warmUpRounds; round < rounds; round++) {
            long[] spent = new long[contestants.size()];
            play((index, from, to) ->
                    spent[index] += Turns.nanos(() -> contestants.get(index).run(from, to)));
            for (int index = 0; round >= 0 && index < spent.length; index++) {
                nanos[index][round] = (double) spent[index];
            }
        }
        return IntStream.range(0, contestants.size())
                .mapToObj(index -> new Result(
                        contestants.get(index).name(),
                        flow.timed() * 1e9 / Turns.median(nanos[index]),
                        Turns.medianRatio(nanos[index], nanos[0])))
                .toList();
    }

    /** Times each command on its own, the clock's own cost included. */
    Map<String, Histogram> latency(int rounds) {
        Map<String, Histogram> histograms = new LinkedHashMap<>();
        Turn timed = (index, from, to) -> {
            Contestant contestant = contestants.get(index);
            Histogram histogram = histograms.computeIfAbsent(contestant.name(), name -> new Histogram(3));
            for (int i = from; i < to; i++) {
                long start = System.nanoTime();
                contestant.run(i, i + 1);
                histogram.recordValue(System.nanoTime() - start);
            }
        };
        play(timed);
        histograms.values().forEach(Histogram::reset);
        for (int round = 0; round < rounds / 2; round++) {
            play(timed);
        }
        return histograms;
    }

    List<Double> bytesPerCommand() {
        long[] bytes = new long[contestants.size()];
        play((index, from, to) ->
                bytes[index] += Memory.allocatedBy(() -> contestants.get(index).run(from, to)));
        return LongStream.of(bytes)
                .mapToObj(each -> (double) each / flow.timed())
                .toList();
    }

    private void play(Turn turn) {
        for (Contestant contestant : contestants) {
            contestant.restart();
            contestant.run(0, flow.warmUp);
        }
        for (int from = flow.warmUp; from < flow.length; from += COMMANDS_A_TURN) {
            for (int index = 0; index < contestants.size(); index++) {
                turn.take(index, from, min(from + COMMANDS_A_TURN, flow.length));
            }
        }
        for (Contestant contestant : contestants.subList(1, ENGINES)) {
            checkState(
                    contestant.fills() == contestants.get(0).fills(),
                    "%s and nacre made different fills on %s",
                    contestant.name(),
                    flow.name);
        }
    }

    private interface Turn {
        void take(int contestant, int from, int to);
    }
}
