package org.nacre.replay.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.nacre.model.Amendment;
import org.nacre.model.Side;
import org.nacre.replay.Comparison;
import org.nacre.replay.internal.run.OwnFill;

/**
 * Two runs of one strategy that differ only in their rulebook.
 *
 * @param with the run under the whole rulebook
 * @param without the run under that less the amendments
 * @param amendments what was switched off
 */
public record SideBySide(Report with, Report without, Set<Amendment> amendments) implements Comparison {
    private static final String ROW = "  %-31s%16s%16s%16s";

    /** Returns the amendments' file numbers. */
    public String names() {
        return amendments.stream().map(Amendment::toString).collect(Collectors.joining(", "));
    }

    /** Returns the two runs' results in columns, after an empty line, and the first fill at which they part. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of("", "Results with and without " + names()));
        lines.add(String.format(Locale.ROOT, ROW, "", "with", "without", "difference"));
        List<Figure> first = Figure.of(with, List.of(with, without));
        List<Figure> second = Figure.of(without, List.of(with, without));
        for (int i = 0; i < first.size(); i++) {
            Figure one = first.get(i);
            Figure two = second.get(i);
            lines.add(String.format(Locale.ROOT, ROW, one.label(), one.text(), " " + two.text(), " " + one.beyond(two))
                    .stripTrailing());
        }
        lines.addAll(parting());
        return lines;
    }

    /** Returns the runs as the page takes them. */
    public List<Page.Run> runs() {
        return List.of(new Page.Run("with " + names(), with), new Page.Run("without " + names(), without));
    }

    @Override
    public void writeHtml(Path file) {
        with.write(Outputs.Kind.HTML, file, runs());
    }

    @Override
    public String toString() {
        return Summary.text(Summary.of(with), lines());
    }

    private List<String> parting() {
        int most = Math.max(with.fills().size(), without.fills().size());
        for (int i = 0; i < most; i++) {
            if (!fill(with, i).equals(fill(without, i))) {
                return List.of(
                        "The runs part at fill " + (i + 1) + ":",
                        "  with     " + fill(with, i),
                        "  without  " + fill(without, i));
            }
        }
        return List.of("Both runs have the same fills.");
    }

    private static String fill(Report report, int index) {
        List<OwnFill> fills = report.outcome.valuation().fills();
        if (index >= fills.size()) {
            return "no more fills";
        }
        OwnFill fill = fills.get(index);
        return Words.clock(fill.nanos()) + "  " + report.names.apply(fill.orderId())
                + (fill.side() == Side.BUY ? " buys " : " sells ") + fill.terms();
    }
}
