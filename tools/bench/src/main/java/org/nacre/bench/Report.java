package org.nacre.bench;

import com.google.errorprone.annotations.FormatMethod;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.Locale;

/** Prints the results, each measure that has a target with whether it met it. */
final class Report {
    private final PrintStream out;

    Report(PrintStream out) {
        this.out = out;
    }

    void heading(String text) {
        out.println();
        out.println(text);
    }

    @FormatMethod
    void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }

    void atMost(String measure, double value, double most, String detail) {
        row(measure, value, "at most", most, value <= most, detail);
    }

    void atLeast(String measure, double value, double least, String detail) {
        row(measure, value, "at least", least, value >= least, detail);
    }

    /** A cost on a large case over the cost on a small one. */
    void growth(String measure, Turns.Costs costs, double most) {
        atMost(measure, costs.ratio(), most, time(costs.second()) + " against " + time(costs.first()));
    }

    private void row(String measure, double value, String relation, double target, boolean met, String detail) {
        line(
                "  %-66s %7.2f  %-6s (%s %s%s)",
                measure,
                value,
                met ? "met" : "MISSED",
                relation,
                BigDecimal.valueOf(target).stripTrailingZeros().toPlainString(),
                detail.isEmpty() ? "" : "; " + detail);
    }

    private static String time(double nanos) {
        return nanos < 1e5
                ? String.format(Locale.ROOT, "%.0f ns", nanos)
                : String.format(Locale.ROOT, "%.1f ms", nanos / 1e6);
    }
}
