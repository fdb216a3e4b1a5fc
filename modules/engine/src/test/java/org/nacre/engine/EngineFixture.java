package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.preventSelfTrade;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Command;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;

/** An engine that trades XYZ, which closed at $10.00, and a short way to say what it is given and what it answers. */
abstract class EngineFixture {
    static final Instrument XYZ = Instrument.equity("XYZ").withPriorClose(Price.parse("10.00"));

    final List<Event> events = new ArrayList<>();
    final List<FeedMessage> feed = new ArrayList<>();
    Engine engine = listening().addInstrument(XYZ).build();

    final Engine.Builder listening() {
        return Engine.builder().onEvent(events::add).onFeed(feed::add);
    }

    final void given(Command... commands) {
        for (Command command : commands) {
            engine.submit(command);
        }
    }

    /** Asserts all the events of a command, as {@link EventLines} writes them. */
    final void expect(Command command, String lines) {
        events.clear();
        engine.submit(command);
        assertLines(events.stream().map(EventLines::of), lines);
    }

    /** Asserts all the feed messages of a command. */
    final void expectFeed(Command command, String lines) {
        feed.clear();
        engine.submit(command);
        assertLines(feed.stream().map(FeedMessage::toString), lines);
    }

    static void assertLines(Stream<String> actual, String expected) {
        assertThat(actual).containsExactlyElementsOf(expected.lines().toList());
    }

    static NewOrder buy(long id, long quantity, String limit, Instructions... instructions) {
        return order(id, "XYZ", BUY, quantity, limit, instructions);
    }

    static NewOrder sell(long id, long quantity, String limit, Instructions... instructions) {
        return order(id, "XYZ", SELL, quantity, limit, instructions);
    }

    /** The limit may be {@code market}. */
    static NewOrder order(
            long id, String symbol, Side side, long quantity, String limit, Instructions... instructions) {
        NewOrder order = limit.equals("market")
                ? NewOrder.market(id, symbol, side, quantity)
                : NewOrder.limit(id, symbol, side, quantity, Price.parse(limit));
        return order.with(Stream.of(instructions).reduce(Instructions.none(), Instructions::and));
    }

    static AwayQuote away(String bid, String offer) {
        return AwayQuote.of("XYZ", Price.parse(bid), Price.parse(offer));
    }

    static Bands bands(String lower, String upper) {
        return Bands.of("XYZ", Price.parse(lower), Price.parse(upper));
    }

    static MoveClock at(String time) {
        return MoveClock.to(LocalTime.parse(time));
    }

    static Instructions stp(SelfTradePrevention.Mode mode) {
        return preventSelfTrade(SelfTradePrevention.of(mode));
    }

    static byte[] snapshot(Engine engine) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            engine.snapshot(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
