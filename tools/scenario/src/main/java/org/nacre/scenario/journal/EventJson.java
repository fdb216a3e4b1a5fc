package org.nacre.scenario.journal;

import static java.util.Objects.requireNonNull;

import java.time.LocalTime;
import java.util.function.LongFunction;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.Trade;
import org.nacre.model.feed.Executed;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.feed.HiddenTrade;
import org.nacre.scenario.Facts;
import org.nacre.scenario.Json;
import org.nacre.scenario.Words;

/**
 * Writes an event or a feed message as the line of JSON that {@code nacre run --json} prints for it.
 *
 * <pre>{@code
 * EventJson json = EventJson.withIds();
 * Engine.builder().onEvent(event -> System.out.println(json.of(event)));
 * }</pre>
 *
 * <p>The line is ASCII and has no line end. Prices and dollars are strings, so that no reader rounds them. More kinds
 * and fields may come. A writer is immutable.
 */
public final class EventJson {
    private final LongFunction<String> names;
    private final Json place;

    private EventJson(LongFunction<String> names, Json place) {
        this.names = names;
        this.place = place;
    }

    /** Returns a writer that calls each order by its id. */
    public static EventJson withIds() {
        return withNames(Long::toString);
    }

    /** Returns a writer that calls orders as this function does, such as {@link Script#name}. */
    public static EventJson withNames(LongFunction<String> names) {
        return new EventJson(requireNonNull(names, "names"), Json.object());
    }

    /**
     * Returns a writer whose lines begin with the three fields by which {@code nacre run} says where it stands.
     *
     * @param file the scenario's name
     * @param line the number of the line that was played
     * @param time the engine's clock after that line
     */
    public EventJson at(String file, long line, LocalTime time) {
        return new EventJson(
                names, Json.object().with("file", file).with("line", line).with("time", time));
    }

    /** Returns the event's line. */
    public String of(Event event) {
        return Json.object()
                .withAll(place)
                .withAll(Facts.of(event, names))
                .with("reason", event.reason())
                .with("rule", event.rule().citation())
                .with("figures", event.explanation().figures())
                .with("text", event.describe(id -> Words.quote(names.apply(id))))
                .withAll(bookkeeping(event))
                .text();
    }

    /** Returns the feed message's line. */
    public String of(FeedMessage message) {
        Json json = Json.object().withAll(place).withAll(Facts.of(message));
        if (message instanceof Executed executed) {
            json.with("tradeId", executed.tradeId());
        } else if (message instanceof HiddenTrade trade) {
            json.with("tradeId", trade.tradeId());
        }
        return json.text();
    }

    /** These are no {@link Facts}, by which two rulebooks are compared: one more trade would change every later id. */
    private static Json bookkeeping(Event event) {
        Json json = Json.object();
        if (event instanceof OrderEvent about) {
            json.with("port", about.port());
        }
        if (event instanceof OrderFilledAway away) {
            json.with("tradeId", away.tradeId());
        } else if (event instanceof Trade trade) {
            json.with("tradeId", trade.tradeId())
                    .with("tradeTime", trade.time())
                    .with("buyPort", trade.buyPort())
                    .with("buyOpen", trade.buyOpen())
                    .with("buyFee", trade.buyFee())
                    .with("sellPort", trade.sellPort())
                    .with("sellOpen", trade.sellOpen())
                    .with("sellFee", trade.sellFee());
        }
        return json;
    }
}
