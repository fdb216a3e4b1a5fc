package org.nacre.bench;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;

/** Compares two pieces of work that take turns. */
final class Turns {
    private Turns() {}

    /** The median costs of the two, and the median of the second's over the first's round by round. */
    record Costs(double first, double second, double ratio) {}

    /** Each supplier does one round and returns its cost. As many rounds again come first, to warm the compiler up. */
    static Costs compare(int rounds, DoubleSupplier first, DoubleSupplier second) {
        double[] firsts = new double[rounds];
        double[] seconds = new double[rounds];
        for (int round = 0; round < 2 * rounds; round++) {
            firsts[round % rounds] = first.getAsDouble();
            seconds[round % rounds] = second.getAsDouble();
        }
        return new Costs(median(firsts), median(seconds), medianRatio(seconds, firsts));
    }

    static long nanos(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return System.nanoTime() - start;
    }

    static double nanosEach(Engine engine, List<? extends Command> commands) {
        return (double) nanos(() -> commands.forEach(engine::submit)) / commands.size();
    }

    static double median(double[] values) {
        return Quantiles.median().compute(values);
    }

    static double medianRatio(double[] over, double[] under) {
        return median(IntStream.range(0, over.length)
                .mapToDouble(i -> over[i] / under[i])
                .toArray());
    }
}
