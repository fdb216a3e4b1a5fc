package org.nacre.testkit.check;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;

/** A second engine, set up as the one that is watched. */
public final class Twin {
    final List<Event> events = new ArrayList<>();
    public final List<FeedMessage> feed = new ArrayList<>();
    private Engine engine;

    public Twin(Engine original) {
        Engine.Builder builder = builder().rulebook(original.rulebook()).startTime(original.time());
        original.symbols()
                .forEach(symbol -> builder.addInstrument(original.market(symbol).instrument()));
        original.ports().forEach(builder::addPort);
        engine = builder.build();
    }

    void submit(Command command) {
        events.clear();
        feed.clear();
        engine.submit(command);
    }

    public String stateHash() {
        return engine.stateHash();
    }

    /** Goes on with the engine that its own snapshot restores. */
    void restore() throws IOException {
        ByteArrayOutputStream snapshot = new ByteArrayOutputStream();
        engine.snapshot(snapshot);
        engine = builder().restore(new ByteArrayInputStream(snapshot.toByteArray()));
    }

    private Engine.Builder builder() {
        return Engine.builder().onEvent(events::add).onFeed(feed::add);
    }
}
