package org.nacre.study;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.BookEntry.Kind;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;
import org.nacre.scenario.Json;
import org.nacre.scenario.QuoteSide;
import org.nacre.scenario.Words;
import org.nacre.scenario.io.Text;

/** One symbol as the page last showed it. It reports only what changed, so a page grows with the story, not the book. */
final class Scene {
    /** On a page of part of a day, the most entries on a side, public prices on a side, and waiting orders. */
    private static final int WINDOW = 60;

    private final PageSource source;
    private final String symbol;
    private final boolean partial;
    private final Map<String, List<?>> shown = new HashMap<>();

    /** Shares on the ladder. */
    private record Entry(long id, Kind kind, long size, Price price, Optional<Price> display) {}

    /** Where the window ends on a side that has more orders. */
    private record More(Price price) {}

    /** A scene of part of a day shows only the front of a long book, since a day's book may have a million orders. */
    Scene(PageSource source, String symbol, boolean partial) {
        this.source = source;
        this.symbol = symbol;
        this.partial = partial;
    }

    /** Returns what has changed. The orders in this step are shown however far back they stand. */
    Json update(Set<Long> inStep) {
        MarketView market = source.engine().market(symbol);
        List<OrderView> touched = inStep.stream()
                .flatMap(id -> source.engine().order(id).stream())
                .filter(order -> partial && order.symbol().equals(symbol))
                .toList();
        Set<OrderView> waiting = new LinkedHashSet<>(source.waiting(symbol, partial ? WINDOW : Integer.MAX_VALUE));
        touched.stream()
                .filter(order -> order.status() != OrderView.Status.RESTING)
                .forEach(waiting::add);
        Json scene = facts(market).with("waiting", splices("waiting", List.copyOf(waiting), this::order));
        for (Side side : Side.values()) {
            String key = Words.of(side);
            scene.with(key, splices(key, entries(market, side, touched), this::entry));
            if (partial) {
                // A reader of the feed from its start knows this much, but the page lacks the earlier messages.
                scene.with(key + "Shown", splices(key + "Shown", market.depth(side, WINDOW), Scene::level));
            }
        }
        return scene;
    }

    private List<Object> entries(MarketView market, Side side, List<OrderView> touched) {
        List<Entry> front = market.ranked(side, partial ? WINDOW + 1 : Integer.MAX_VALUE).stream()
                .map(entry -> new Entry(
                        entry.orderId(), entry.kind(), entry.size(), entry.workingPrice(), entry.displayPrice()))
                .toList();
        if (!partial || front.size() <= WINDOW) {
            return List.copyOf(front);
        }
        Set<Object> entries = new LinkedHashSet<>(front.subList(0, WINDOW));
        entries.add(new More(front.get(WINDOW).price()));
        for (OrderView order : touched) {
            if (order.side() == side && order.status() == OrderView.Status.RESTING) {
                Price price = order.workingPrice().orElseThrow();
                Kind unshown = order.shown() > 0 ? Kind.RESERVE : Kind.HIDDEN;
                Stream.of(
                                new Entry(order.id(), Kind.DISPLAYED, order.shown(), price, order.displayPrice()),
                                new Entry(order.id(), unshown, order.open() - order.shown(), price, Optional.empty()))
                        .filter(entry -> entry.size() > 0)
                        .forEach(entries::add);
            }
        }
        return List.copyOf(entries);
    }

    private static Json facts(MarketView market) {
        return Json.object()
                .with("symbol", market.instrument().symbol())
                .with(
                        "facts",
                        Json.object()
                                .with("phase", market.phase())
                                .with("quote", QuoteSide.both(market.quote()))
                                .with("nbbo", QuoteSide.both(market.nbbo()))
                                .with("lastSale", market.lastSale())
                                .with("shortRestricted", market.isShortSaleRestricted())
                                .with("buy", bounds(market, Side.BUY))
                                .with("sell", bounds(market, Side.SELL)));
    }

    private static Json bounds(MarketView market, Side side) {
        return Json.object()
                .with("band", market.band(side))
                .with(
                        "away",
                        market.awayQuote()
                                .side(side)
                                .map(level -> Json.object()
                                        .with("price", level.price())
                                        .with("size", level.size())));
    }

    private Json entry(Object item) {
        if (!(item instanceof Entry entry)) {
            return Json.object().with("kind", "more").with("price", ((More) item).price());
        }
        return Json.object()
                .with("name", name(entry.id()))
                .with("kind", entry.kind())
                .with("size", entry.size())
                .with("price", entry.price())
                .with("display", entry.display());
    }

    private static Json level(PriceLevel level) {
        return Json.object().with("size", level.size()).with("price", level.price());
    }

    private Json order(OrderView order) {
        return Json.object()
                .with("name", name(order.id()))
                .with("status", order.status())
                .with("side", order.side())
                .with("size", order.open() + order.away())
                .with("price", order.limit())
                .with("instructions", order.instructions());
    }

    private String name(long id) {
        return Text.printable(source.name(id));
    }

    private <T> List<Json> splices(String key, List<T> now, Function<T, Json> describe) {
        return Splices.between(Objects.requireNonNullElse(shown.put(key, now), List.of()), now, describe);
    }
}
