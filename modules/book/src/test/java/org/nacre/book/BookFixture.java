package org.nacre.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nacre.fixtures.Commands;
import org.nacre.fixtures.EventLines;
import org.nacre.model.Instrument;
import org.nacre.model.Rulebook;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;

/** A book that trades XYZ, and a short way to say what it is given and what it answers. */
abstract class BookFixture extends Commands {
    final List<Event> events = new ArrayList<>();
    OrderBook book = OrderBook.of(Instrument.equity("XYZ"), Rulebook.standard(), events::add);

    final void open(Instrument instrument, Rulebook rulebook) {
        book = OrderBook.of(instrument, rulebook, events::add);
    }

    final void given(Command... commands) {
        Stream.of(commands).forEach(book::submit);
    }

    /** Asserts all the events of a command, as {@link EventLines} writes them. */
    final void expect(Command command, String lines) {
        events.clear();
        book.submit(command);
        assertThat(events)
                .map(EventLines::of)
                .containsExactlyElementsOf(lines.lines().toList());
    }
}
