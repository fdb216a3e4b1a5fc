package org.nacre.model.internal;

import static java.lang.Math.max;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;

/**
 * Holds events and feed messages until their command has been applied whole. So a listener never sees, and can never
 * disturb, a half-changed book.
 */
public final class Outbox {
    /** The most events that stay referenced once they are delivered. */
    private static final int ROOM = 256;

    private final Consumer<? super Event> eventListener;
    private final @Nullable Consumer<? super FeedMessage> feedListener;

    /** A null stands for the next of {@link #messages}. */
    private @Nullable Event[] waiting = new Event[ROOM];

    private final ArrayDeque<FeedMessage> messages = new ArrayDeque<>();
    private int count;
    private int delivered;

    private boolean delivering;

    public Outbox(Consumer<? super Event> eventListener, @Nullable Consumer<? super FeedMessage> feedListener) {
        this.eventListener = eventListener;
        this.feedListener = feedListener;
    }

    boolean hasFeedListener() {
        return feedListener != null;
    }

    void add(FeedMessage message) {
        messages.add(message);
        append(null);
    }

    void append(@Nullable Event next) {
        if (count == waiting.length) {
            // Listeners that submit can keep one delivery going for ever, so what has been delivered is dropped.
            count -= delivered;
            waiting = Arrays.copyOfRange(waiting, delivered, delivered + max(ROOM, 2 * count));
            delivered = 0;
        }
        waiting[count++] = next;
    }

    /**
     * Hands everything to the listeners, in order, and then throws the first thing that one of them threw. Called from
     * within a listener it does nothing: the call that is under way will get to the new events.
     */
    public void deliver() {
        if (delivering) {
            return;
        }
        delivering = true;
        Throwable failure = null;
        while (delivered < count) {
            try {
                hand(waiting[delivered++]);
            } catch (Throwable thrown) {
                if (failure == null) {
                    failure = thrown;
                } else if (!failure.equals(thrown)) {
                    failure.addSuppressed(thrown);
                }
            }
        }
        if (waiting.length > ROOM) {
            waiting = new Event[ROOM];
        }
        count = 0;
        delivered = 0;
        delivering = false;
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException("a listener failed", failure);
        }
    }

    private void hand(@Nullable Event event) {
        if (event != null) {
            eventListener.accept(event);
        } else {
            requireNonNull(feedListener).accept(messages.remove());
        }
    }
}
