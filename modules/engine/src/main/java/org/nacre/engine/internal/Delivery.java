package org.nacre.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.book.internal.Outbox;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;

/** Who listens to what. Events, feed messages and journalled commands wait in one line, and keep their order. */
public final class Delivery {
    private final List<Consumer<? super Object>> ofEvents;
    private final List<Consumer<? super Object>> ofFeed;
    private final List<Consumer<? super Object>> ofCommands;
    private final Outbox<Object> outbox = new Outbox<>(this::listenersOf);

    public Delivery(
            List<Consumer<? super Event>> events,
            List<Consumer<? super FeedMessage>> feed,
            List<Consumer<? super Command>> commands) {
        ofEvents = untyped(events);
        ofFeed = untyped(feed);
        ofCommands = untyped(commands);
    }

    /** Applies a command whole, and then tells the listeners. If the exchange refuses it, they hear nothing. */
    public void submit(Command command, Exchange exchange) {
        int earlier = outbox.waiting();
        exchange.apply(command);
        if (!ofCommands.isEmpty()) {
            outbox.insert(earlier, command);
        }
        outbox.deliver();
    }

    public void deliver() {
        outbox.deliver();
    }

    public boolean hasDeliveredAll() {
        return outbox.hasDeliveredAll();
    }

    void add(Event event) {
        outbox.add(event);
    }

    /** Where feed messages go, or null if nobody listens, so that none need be made. */
    @Nullable
    Consumer<FeedMessage> feed() {
        return ofFeed.isEmpty() ? null : outbox::add;
    }

    private List<Consumer<? super Object>> listenersOf(Object message) {
        return message instanceof Event ? ofEvents : message instanceof FeedMessage ? ofFeed : ofCommands;
    }

    @SuppressWarnings("unchecked") // listenersOf() gives a listener only its own kind of message.
    private static List<Consumer<? super Object>> untyped(List<?> listeners) {
        return new ArrayList<>((List<Consumer<? super Object>>) listeners);
    }
}
