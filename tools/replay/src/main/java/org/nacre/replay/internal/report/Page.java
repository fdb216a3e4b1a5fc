package org.nacre.replay.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.model.Explanation;
import org.nacre.replay.internal.run.OwnFill;
import org.nacre.replay.internal.run.PriceHistory.Point;
import org.nacre.scenario.io.Text;

/**
 * Writes one self-contained HTML page of a run, or of two side by side. The results go in as JSON, with exact amounts as
 * text, and the page's script draws them. The script puts a user's words on the page only as text.
 */
public final class Page {
    /** A run with more fills gets an even sample of them. */
    static final int MAX_FILLS = 20_000;

    /**
     * A run on the page.
     *
     * @param name what tells it from the other run, if there is one
     * @param report its results
     */
    public record Run(String name, Report report) {}

    private Page() {}

    static void write(List<Run> runs, Consumer<String> out) {
        List<String> halves = Splitter.on("{{results}}")
                .splitToList(resource("page.html")
                        .replace("{{style}}", resource("page.css"))
                        .replace("{{script}}", resource("charts.js") + resource("page.js")));
        Report first = runs.get(0).report();
        List<Report> reports = runs.stream().map(Run::report).toList();
        out.accept(halves.get(0));
        out.accept("{\"title\":" + text((first.symbol + " " + first.file.replaceFirst(".*[/\\\\]", "")).strip()));
        out.accept(",\"format\":" + text(first.outcome.format()));
        out.accept(",\"start\":" + seconds(first.outcome.start()) + ",\"end\":" + seconds(first.outcome.end()));
        out.accept(",\"warnings\":" + array(first.warnings().stream().map(Page::text)));
        out.accept(",\n\"quotes\":"
                + array(first.outcome.valuation().history().stream().map(Page::quote)));
        out.accept(",\n\"runs\":" + array(runs.stream().map(run -> run(run, reports))) + "}");
        out.accept(halves.get(1));
    }

    private static String run(Run run, List<Report> all) {
        Report report = run.report();
        int count = report.fills().size();
        int stride = count / MAX_FILLS + 1;
        List<String> fills = new ArrayList<>();
        FillLine.forEach(report, line -> {
            if (line.fill().index() % stride == 0 || line.fill().index() == count - 1) {
                fills.add("\n" + fill(line, report));
            }
        });
        return "{\"name\":" + text(run.name()) + ",\"fillCount\":" + count + ",\"figures\":"
                + array(Figure.of(report, all).stream()
                        .map(each -> array(Stream.of(each.label(), each.text(), each.note())
                                .map(Page::text))))
                + ",\"fills\":" + array(fills.stream()) + "}";
    }

    private static String fill(FillLine line, Report report) {
        OwnFill fill = line.fill();
        return "{\"time\":" + seconds(fill.nanos())
                + ",\"clock\":" + text(Words.clock(fill.nanos()))
                + ",\"order\":" + text(report.names.apply(fill.orderId()))
                + ",\"side\":" + text(OwnFill.word(fill.side()))
                + ",\"size\":" + fill.quantity()
                + ",\"price\":" + text(fill.price().toString())
                + ",\"role\":" + text(OwnFill.word(fill.role()))
                + ",\"terms\":" + text(fill.terms())
                + ",\"position\":" + line.position()
                + ",\"cash\":" + line.cash().toPlainString()
                + ",\"pnl\":" + dollars(line.profitAndLoss())
                + ",\"markOuts\":" + array(line.markOuts().stream().map(Page::dollars))
                + ",\"rule\":" + rule(fill.explanation())
                + ",\"placement\":" + fill.placement().map(Page::rule).orElse("null") + "}";
    }

    private static String rule(Explanation why) {
        return array(
                Stream.of(why.rule().citation(), why.rule().title(), why.text()).map(Page::text));
    }

    private static String quote(Point point) {
        return "[" + seconds(point.time()) + "," + plain(point.bid(), 6) + "," + plain(point.offer(), 6) + "]";
    }

    private static String dollars(Optional<BigDecimal> amount) {
        return text(amount.map(Words::dollars).orElse("none"));
    }

    private static String seconds(long nanos) {
        return plain(nanos, 9);
    }

    private static String plain(long unscaled, int scale) {
        return BigDecimal.valueOf(unscaled, scale).stripTrailingZeros().toPlainString();
    }

    private static String array(Stream<String> items) {
        return items.collect(Collectors.joining(",", "[", "]"));
    }

    /** With no {@code <} in it, no text can end the script element that holds it. */
    private static String text(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (char c : Text.printable(text).toCharArray()) {
            if (c == '"' || c == '\\' || c == '<') {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }

    private static String resource(String name) {
        try {
            return Resources.toString(requireNonNull(Page.class.getResource(name), name), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
