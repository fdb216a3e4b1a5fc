package org.nacre.model.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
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
    private @Nullable Object[] waiting = new Object[16];
    private int count;
    private final Consumer<? super Event> eventListener;
    private final @Nullable Consumer<? super FeedMessage> feedListener;
    private boolean delivering;

    public Outbox(Consumer<? super Event> eventListener, @Nullable Consumer<? super FeedMessage> feedListener) {
        this.eventListener = eventListener;
        this.feedListener = feedListener;
    }

    boolean hasFeedListener() {
        return feedListener != null;
    }

    void add(Event event) {
        append(event);
    }

    void add(FeedMessage message) {
        append(message);
    }

    private void append(Object next) {
        if (count == waiting.length) {
            waiting = Arrays.copyOf(waiting, 2 * count);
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
        for (int i = 0; i < count; i++) {
            Object next = waiting[i];
            waiting[i] = null;
            try {
                hand(next);
            } catch (Throwable thrown) {
                if (failure == null) {
                    failure = thrown;
                } else if (!failure.equals(thrown)) {
                    failure.addSuppressed(thrown);
                }
            }
        }
        count = 0;
        delivering = false;
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException("a listener failed", failure);
        }
    }

    private void hand(@Nullable Object next) {
        if (next instanceof Event event) {
            eventListener.accept(event);
        } else {
            requireNonNull(feedListener).accept((FeedMessage) next);
        }
    }
}
