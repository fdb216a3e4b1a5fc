package org.nacre.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.nacre.model.Side;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.MarketView;
import org.nacre.model.view.OrderView;
import org.nacre.scenario.Json;
import org.nacre.scenario.QuoteSide;

/** One symbol as the page last showed it. It reports only what changed, so a page grows with the story, not the book. */
final class Scene {
    private final LongFunction<String> names;
    private final Map<String, List<?>> shown = new HashMap<>();

    Scene(LongFunction<String> names) {
        this.names = names;
    }

    Json update(MarketView market) {
        List<OrderView> waiting = market.orders().stream()
                .filter(order -> order.status() != OrderView.Status.RESTING)
                .toList();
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
                                .with("sell", bounds(market, Side.SELL)))
                .with("buy", splice("buy", market.ranked(Side.BUY), this::entry))
                .with("sell", splice("sell", market.ranked(Side.SELL), this::entry))
                .with("waiting", splice("waiting", waiting, this::order));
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

    private Json entry(BookEntry entry) {
        return Json.object()
                .with("name", names.apply(entry.orderId()))
                .with("kind", entry.kind())
                .with("size", entry.size())
                .with("price", entry.workingPrice())
                .with("display", entry.displayPrice());
    }

    private Json order(OrderView order) {
        return Json.object()
                .with("name", names.apply(order.id()))
                .with("status", order.status())
                .with("side", order.side())
                .with("size", order.open() + order.away())
                .with("price", order.limit())
                .with("instructions", order.instructions());
    }

    /** The one stretch of the list that changed: where it starts, how many items leave, and which come. */
    private <T> Json splice(String key, List<T> now, Function<T, Json> describe) {
        List<?> before = Objects.requireNonNullElse(shown.put(key, now), List.of());
        int common = Math.min(before.size(), now.size());
        int head = 0;
        while (head < common && before.get(head).equals(now.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < common && before.get(before.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        return Json.object()
                .with("at", head)
                .with("remove", before.size() - head - tail)
                .with(
                        "add",
                        now.subList(head, now.size() - tail).stream()
                                .map(describe)
                                .toList());
    }
}
