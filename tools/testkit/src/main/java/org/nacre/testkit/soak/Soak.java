package org.nacre.testkit.soak;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.testkit.check.Breach;
import org.nacre.testkit.day.Day;
import org.nacre.testkit.day.DayMaker;
import org.nacre.testkit.day.Scope;
import org.nacre.testkit.day.Shrinker;

/** Plays random days before the checkers until enough commands are clean or one day fails. */
public final class Soak {
    private static final long PROGRESS_EVERY = 1_000_000;

    /** Every event is judged. What only a comparison of whole states shows does not go away, so those can be few. */
    private static final int AUDIT_EVERY = 128;

    /** Timing a day costs as much as checking several. The first are left alone, while the compiler warms up. */
    private static final int TIME_EVERY_DAYS = 200;

    private final SlowestCommand slowest = new SlowestCommand();
    private final PrintWriter out;
    private final Consumer<Day> judge;

    /** All that it prints is a scenario file: comments, and the smallest failing day if there is one. */
    public Soak(PrintWriter out) {
        this(out, day -> day.check(AUDIT_EVERY, event -> {}));
    }

    Soak(PrintWriter out, Consumer<Day> judge) {
        this.out = out;
        this.judge = judge;
    }

    /** Returns whether at least so many commands were clean. The same seed gives the same days. */
    public boolean run(long seed, long commands) {
        comment("seed " + seed);
        SplittableRandom seeds = new SplittableRandom(seed);
        long played = 0;
        long days = 0;
        while (played < commands) {
            Day day = DayMaker.make(Scope.ANY, seeds.nextLong());
            days++;
            Throwable failure = failureOf(day);
            if (failure != null) {
                comment(String.format(Locale.ROOT, "day %,d failed after %,d clean commands; shrunk:", days, played));
                report(day, failure);
                return false;
            }
            if (days % TIME_EVERY_DAYS == 0) {
                slowest.measure(day);
            }
            long before = played;
            played += day.commands().size();
            if (played / PROGRESS_EVERY > before / PROGRESS_EVERY && played < commands) {
                comment(String.format(Locale.ROOT, "%,d commands", played));
            }
        }
        comment(String.format(Locale.ROOT, "clean: %,d commands in %,d days, seed %d", played, days, seed));
        return true;
    }

    /** Returns what the run found to be slowest, which differs from run to run. A short run times nothing. */
    public List<String> slowest() {
        return slowest.report();
    }

    private void report(Day day, Throwable failure) {
        Day smallest = Shrinker.shrink(day, Scope.ANY, smaller -> kind(failure).equals(kind(failureOf(smaller))));
        Throwable last = requireNonNull(failureOf(smallest));
        comment(last instanceof Breach breach ? breach.describe(Day::name) : last.toString());
        smallest.lines().forEach(out::println);
        out.flush();
    }

    private @Nullable Throwable failureOf(Day day) {
        try {
            judge.accept(day);
            return null;
        } catch (RuntimeException | AssertionError e) {
            return e;
        }
    }

    private static String kind(@Nullable Throwable failure) {
        if (failure instanceof Breach breach) {
            return breach.checker();
        }
        return failure == null ? "" : failure.getClass().getName();
    }

    private void comment(String text) {
        text.lines().forEach(line -> out.println("# " + line));
        out.flush();
    }
}
