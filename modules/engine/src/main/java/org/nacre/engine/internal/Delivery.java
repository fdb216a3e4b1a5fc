package org.nacre.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nacre.book.internal.Outbox;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;

/** Who listens to what. Events, feed messages and journalled commands wait in one line, and keep their order. */
public final class Delivery {
    final Outbox outbox;

    private final List<Consumer<Object>> ofEvents;
    private final List<Consumer<Object>> ofFeed;
    private final List<Consumer<Object>> ofCommands;
    private final boolean journalled;
    private final boolean onlyEvents;

    /** How many listeners have yet to get the message that is being delivered. */
    private int listenersLeft;

    public Delivery(
            List<Consumer<? super Event>> events,
            List<Consumer<? super FeedMessage>> feed,
            List<Consumer<? super Command>> commands) {
        ofEvents = untyped(events);
        ofFeed = untyped(feed);
        ofCommands = untyped(commands);
        journalled = !commands.isEmpty();
        onlyEvents = feed.isEmpty() && !journalled;
        outbox = new Outbox(onlyEvents && events.size() == 1 ? events.get(0) : this::tellListeners);
    }

    /** Applies a command whole, and then tells the listeners. If the exchange refuses it, they hear nothing. */
    public void submit(Command command, Exchange exchange) {
        if (!onlyEvents || !outbox.isIdle() || !exchange.shortCut.take(command)) {
            applyAndDeliver(command, exchange);
        }
    }

    private void applyAndDeliver(Command command, Exchange exchange) {
        int earlier = outbox.waiting();
        exchange.apply(command, earlier);
        if (journalled) {
            outbox.insert(earlier, command);
        }
        outbox.deliver();
    }

    public void deliver() {
        outbox.deliver();
    }

    public boolean hasDeliveredAll() {
        return outbox.isEmpty() && listenersLeft == 0;
    }

    /** If nobody listens to the feed, its messages need not be made. */
    boolean hasFeed() {
        return !ofFeed.isEmpty();
    }

    private void tellListeners(Object message) {
        List<Consumer<Object>> listeners =
                message instanceof Event ? ofEvents : message instanceof FeedMessage ? ofFeed : ofCommands;
        for (int i = 0; i < listeners.size(); i++) {
            listenersLeft = listeners.size() - 1 - i;
            try {
                listeners.get(i).accept(message);
            } catch (Throwable thrown) {
                outbox.failed(thrown);
            }
        }
    }

    @SuppressWarnings("unchecked") // tellListeners() gives a listener only its own kind of message.
    private static List<Consumer<Object>> untyped(List<?> listeners) {
        return new ArrayList<>((List<Consumer<Object>>) listeners);
    }
}
