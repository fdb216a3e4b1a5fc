package org.nacre.replay.internal.report;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.replay.internal.book.Tally.Count;
import org.nacre.replay.internal.run.Outcome;
import org.nacre.scenario.io.Text;

/** What a replay found in its files, as text. Counts of rare things are given only if there were any. */
public final class Summary {
    private static final double NANOS_A_SECOND = 1e9;

    private Summary() {}

    /** Returns the summary, with the rate of a run that took so long. */
    public static List<String> of(Report report, long nanos) {
        long rate = Math.round(report.outcome.tally().get(Count.EVENTS) * NANOS_A_SECOND / max(1, nanos));
        return of(report, List.of(Words.line("rate, events a second", Words.number(rate))));
    }

    static List<String> of(Report report) {
        return of(report, List.of());
    }

    static String heading(Report report) {
        return report.file + ": " + report.outcome.format() + (report.symbol.isEmpty() ? "" : " of " + report.symbol)
                + ", until " + Words.clock(report.outcome.end()) + " Eastern";
    }

    static String text(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream())
                .map(Text::printable)
                .collect(Collectors.joining("\n"));
    }

    private static List<String> of(Report report, List<String> moreCounts) {
        Outcome outcome = report.outcome;
        List<String> lines = new ArrayList<>(List.of(heading(report)));
        for (Count count : Count.values()) {
            if (count.isCommon() || outcome.tally().get(count) > 0) {
                lines.add(Words.line(count.label(), Words.number(outcome.tally().get(count))));
            }
        }
        lines.addAll(moreCounts);
        lines.add("The book ends " + outcome.top() + ".");
        for (Outcome.LastQuote last : outcome.away()) {
            lines.add(last.file() + ": the last away quote is " + last.quote() + ", from " + Words.clock(last.time())
                    + ".");
        }
        outcome.warnings().forEach(warning -> lines.add("Warning: " + warning));
        return lines;
    }
}
