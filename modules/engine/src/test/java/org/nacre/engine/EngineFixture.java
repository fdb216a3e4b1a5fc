package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nacre.fixtures.Commands;
import org.nacre.fixtures.EventLines;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;

/** An engine that trades XYZ, which closed at $10.00, and a short way to say what it is given and what it answers. */
abstract class EngineFixture extends Commands {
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
