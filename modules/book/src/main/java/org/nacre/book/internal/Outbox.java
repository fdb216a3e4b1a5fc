package org.nacre.book.internal;

import static java.lang.Math.max;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Holds what a command produces until that command has been applied whole. So a listener never sees a half-changed book,
 * and can never disturb one.
 */
public final class Outbox<T> {
    /** The most messages that stay referenced once they are delivered. */
    private static final int ROOM = 256;

    private final Function<T, List<Consumer<? super T>>> listenersOf;
    private Object[] messages = new Object[ROOM];
    private int count;
    private int taken;
    private boolean delivering;

    /** How many listeners have yet to get the message that is being delivered. */
    private int listenersLeft;

    /** An outbox that gives each message to the listeners that this function names for it. */
    public Outbox(Function<T, List<Consumer<? super T>>> listenersOf) {
        this.listenersOf = listenersOf;
    }

    public void add(T message) {
        if (count == messages.length) {
            // Listeners that submit can keep one delivery going for ever, so what has been delivered is dropped.
            count -= taken;
            messages = Arrays.copyOfRange(messages, taken, taken + max(ROOM, 2 * count));
            taken = 0;
        }
        messages[count++] = message;
    }

    /** Adds a message behind so many of those that are waiting. */
    public void insert(int behind, T message) {
        add(message);
        Collections.rotate(Arrays.asList(messages).subList(taken + behind, count), 1);
    }

    /** The messages that no listener has got yet. */
    public int waiting() {
        return count - taken;
    }

    public boolean hasDeliveredAll() {
        return waiting() == 0 && listenersLeft == 0;
    }

    /**
     * Gives every message to each of its listeners, whatever they throw, and then throws the first {@link Error} or else
     * the first exception. Called from within a listener it does nothing: the call under way will get to the new messages.
     */
    @SuppressWarnings("unchecked") // Only add() puts messages in.
    public void deliver() {
        if (delivering) {
            return;
        }
        delivering = true;
        Throwable failure = null;
        while (taken < count) {
            T message = (T) messages[taken++];
            List<Consumer<? super T>> listeners = listenersOf.apply(message);
            for (int i = 0; i < listeners.size(); i++) {
                listenersLeft = listeners.size() - 1 - i;
                try {
                    listeners.get(i).accept(message);
                } catch (Throwable thrown) {
                    failure = failure == null ? thrown : worse(failure, thrown);
                }
            }
        }
        if (messages.length > ROOM) {
            messages = new Object[ROOM];
        }
        count = 0;
        taken = 0;
        delivering = false;
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException("a listener failed", failure);
        }
    }

    private static Throwable worse(Throwable first, Throwable later) {
        boolean laterIsWorse = later instanceof Error && !(first instanceof Error);
        Throwable worse = laterIsWorse ? later : first;
        if (!first.equals(later)) {
            worse.addSuppressed(laterIsWorse ? first : later);
        }
        return worse;
    }
}
