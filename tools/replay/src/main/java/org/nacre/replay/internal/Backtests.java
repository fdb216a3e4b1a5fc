package org.nacre.replay.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.nacre.model.Amendment;
import org.nacre.model.Rulebook;
import org.nacre.replay.Comparison;
import org.nacre.replay.Result;
import org.nacre.replay.Strategy;
import org.nacre.replay.internal.report.Report;
import org.nacre.replay.internal.report.SideBySide;

/** What the exported API does with its settings. */
public final class Backtests {
    private Backtests() {}

    /** Runs a strategy. */
    public static Result run(Settings settings, Strategy strategy) {
        return Report.exported(() -> {
            try (Runner runner = new Runner(settings, Long::toString)) {
                return runner.run(settings.setUp().rulebook(), strategy, List.of(), true);
            }
        });
    }

    /** Runs a strategy with and without amendments. */
    public static Comparison compare(
            Settings settings, Supplier<? extends Strategy> strategy, Set<Amendment> amendments) {
        Rulebook rulebook = settings.setUp().rulebook();
        Rulebook less = Runner.without(rulebook, amendments);
        return Report.exported(() -> {
            try (Runner runner = new Runner(settings, Long::toString)) {
                return new SideBySide(
                        runner.run(rulebook, requireNonNull(strategy.get(), "strategy"), List.of(), false),
                        runner.run(less, requireNonNull(strategy.get(), "strategy"), List.of(), true),
                        amendments);
            }
        });
    }
}
