package org.nacre.replay.internal.report;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.nacre.model.Side;
import org.nacre.replay.Fill;
import org.nacre.replay.Fill.Role;
import org.nacre.replay.internal.run.Valuation;

/**
 * One line of a strategy's results.
 *
 * @param label what it is
 * @param value the number, if it can be known
 * @param money whether that is dollars
 * @param note what to know about it, or nothing
 */
public record Figure(String label, Optional<BigDecimal> value, boolean money, String note) {
    /** Returns a run's results as lines of text, after an empty one. */
    public static List<String> lines(Report report) {
        List<String> lines = new ArrayList<>(List.of("", "Results"));
        for (Figure figure : of(report, List.of(report))) {
            lines.add(Words.line(figure.label, figure.text()) + (figure.note.isEmpty() ? "" : "  " + figure.note));
        }
        return lines;
    }

    /** Returns a run's results. Rare ones are included if any of the runs has them, so that all get the same list. */
    static List<Figure> of(Report report, Collection<Report> runs) {
        List<Figure> figures = new ArrayList<>();
        figures.add(count("orders", report.outcome.orders().orders()));
        runs.stream()
                .flatMap(run -> run.outcome.orders().setbacks().keySet().stream())
                .distinct()
                .sorted()
                .forEach(what -> figures.add(
                        count("  " + what, report.outcome.orders().setbacks().getOrDefault(what, 0L))));
        if (runs.stream().anyMatch(run -> run.outcome.inFlight() > 0)) {
            figures.add(count("commands still on their way", report.outcome.inFlight()));
        }
        figures.add(count("fills", report.fills().size()));
        figures.add(count("shares bought", shares(report, fill -> fill.side() == Side.BUY)));
        figures.add(count("shares sold", shares(report, fill -> fill.side() == Side.SELL)));
        figures.add(count("shares that rested", shares(report, fill -> fill.role() == Role.MAKER)));
        figures.add(count("position", report.position()));
        figures.add(money("fees paid", Optional.of(report.fees()), ""));
        figures.add(money("rebates earned", Optional.of(report.rebates()), ""));
        figures.add(money("cash", Optional.of(report.cash()), ""));
        figures.add(money("midpoint", report.midpoint(), ""));
        figures.add(money("P&L at that midpoint", report.profitAndLoss(), ""));
        for (Duration after : Valuation.HORIZONS) {
            int marked = report.outcome.valuation().markOuts(after).size();
            int fills = report.fills().size();
            figures.add(money(
                    "mark-out after " + after.toSeconds() + " s",
                    marked == 0 ? Optional.empty() : Optional.of(report.markOut(after)),
                    marked == 0 || marked == fills ? "" : "(" + marked + " of " + fills + " fills)"));
        }
        return figures;
    }

    String text() {
        return value.map(number -> money ? Words.dollars(number) : Words.number(number.longValueExact()))
                .orElse("none");
    }

    /** Returns by how much it is more than the same figure of another run, or nothing if they are equal. */
    String beyond(Figure other) {
        return value.flatMap(one -> other.value.map(one::subtract))
                .filter(more -> more.signum() != 0)
                .map(more -> (more.signum() > 0 ? "+" : "") + new Figure(label, Optional.of(more), money, "").text())
                .orElse("");
    }

    private static long shares(Report report, Predicate<Fill> which) {
        return report.fills().stream().filter(which).mapToLong(Fill::quantity).sum();
    }

    private static Figure count(String label, long number) {
        return new Figure(label, Optional.of(BigDecimal.valueOf(number)), false, "");
    }

    private static Figure money(String label, Optional<BigDecimal> amount, String note) {
        return new Figure(label, amount, true, note);
    }
}
