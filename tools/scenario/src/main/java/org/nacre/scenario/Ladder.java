package org.nacre.scenario;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.OrderView;

/** Draws one symbol's book as text: bids to the left of the prices, offers to the right, each queue from the top. */
public final class Ladder {
    private final LongFunction<String> names;
    private final Map<Price, Level> levels = new TreeMap<>(Comparator.reverseOrder());

    private Ladder(LongFunction<String> names) {
        this.names = names;
    }

    /** Returns the lines: the phase, the ladder, the orders that are not on it, and the quotes. */
    public static List<String> of(MarketView market, LongFunction<String> names) {
        Ladder ladder = new Ladder(names);
        for (Side side : Side.values()) {
            market.ranked(side)
                    .forEach(entry -> ladder.at(entry.workingPrice(), side).add(ladder.describe(entry)));
            market.awayQuote()
                    .side(side)
                    .ifPresent(away -> ladder.at(away.price(), side).add("(away " + away.size() + ")"));
        }
        List<String> lines = new ArrayList<>();
        lines.add(Words.quote(market.instrument().symbol()) + ", " + Words.of(market.phase()));
        lines.addAll(ladder.rows());
        market.orders().stream()
                .filter(order -> order.status() != OrderView.Status.RESTING)
                .forEach(order -> lines.add("  " + ladder.describe(order)));
        lines.add("  quote " + QuoteSide.both(market.quote()));
        lines.add("  NBBO  " + QuoteSide.both(market.nbbo()));
        return lines;
    }

    private List<String> at(Price price, Side side) {
        Level level = levels.computeIfAbsent(price, unused -> new Level(new ArrayList<>(), new ArrayList<>()));
        return side == Side.BUY ? level.bids() : level.offers();
    }

    private String describe(BookEntry entry) {
        String how = entry.displayPrice()
                .map(display -> display.equals(entry.workingPrice()) ? "" : " shown at " + display)
                .orElse(" " + Words.of(entry.kind()));
        return names.apply(entry.orderId()) + " " + entry.size() + how;
    }

    private String describe(OrderView order) {
        return Words.of(order.status()) + ": " + Words.of(order.side()) + " " + names.apply(order.id()) + " "
                + (order.open() + order.away()) + " @ "
                + order.limit().map(Price::toString).orElse("market");
    }

    private List<String> rows() {
        if (levels.isEmpty()) {
            return List.of("  no resting orders");
        }
        int decimals = levels.keySet().stream()
                .mapToInt(price -> price.toBigDecimal().scale())
                .max()
                .orElseThrow();
        List<Row> rows = new ArrayList<>(List.of(new Row("bids", "price", "offers")));
        levels.forEach((price, level) -> {
            for (int i = 0; i < Math.max(level.bids().size(), level.offers().size()); i++) {
                String label = i == 0 ? price.toBigDecimal().setScale(decimals).toPlainString() : "";
                rows.add(new Row(orBlank(level.bids(), i), label, orBlank(level.offers(), i)));
            }
        });
        int bidWidth = width(rows, Row::bid);
        int priceWidth = width(rows, Row::price);
        return rows.stream()
                .map(row -> ("  " + Strings.padStart(row.bid(), bidWidth, ' ') + " | "
                                + Strings.padStart(row.price(), priceWidth, ' ') + " | " + row.offer())
                        .stripTrailing())
                .toList();
    }

    /** One very long name does not widen every row. */
    private static int width(List<Row> rows, Function<Row, String> column) {
        return Math.min(
                60, rows.stream().map(column).mapToInt(String::length).max().orElseThrow());
    }

    private static String orBlank(List<String> queue, int place) {
        return place < queue.size() ? queue.get(place) : "";
    }

    private record Level(List<String> bids, List<String> offers) {}

    private record Row(String bid, String price, String offer) {}
}
