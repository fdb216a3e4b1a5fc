package org.nacre.book.internal;

import static java.lang.Math.max;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds the messages of a command until that command has been applied whole. So a listener never sees a half-changed
 * book, and can never disturb one. The engine also reads a command's trades from here, for the risk checks.
 */
public final class Outbox {
    /** The most messages that stay referenced once they are delivered. */
    private static final int ROOM = 256;

    private final Consumer<Object> listener;
    private Object[] messages = new Object[ROOM];
    private int count;
    private int taken;
    private boolean delivering;

    /** Whether a message that was never added has yet to be delivered. */
    private boolean holding;

    private @Nullable Throwable failure;

    /** The listener must take every kind of message that is added. */
    @SuppressWarnings("unchecked")
    public Outbox(Consumer<?> listener) {
        this.listener = (Consumer<Object>) listener;
    }

    public void add(Object message) {
        if (count == messages.length) {
            // Listeners that submit can keep one delivery going for ever, so what has been delivered is dropped.
            count -= taken;
            messages = Arrays.copyOfRange(messages, taken, taken + max(ROOM, 2 * count));
            taken = 0;
        }
        messages[count++] = message;
    }

    /** Adds a message at a position among those that wait, where 0 is the next to be delivered. */
    public void insert(int position, Object message) {
        add(message);
        Collections.rotate(Arrays.asList(messages).subList(taken + position, count), 1);
    }

    /** How many of the messages that were added the listener has yet to get. */
    public int waiting() {
        return count - taken;
    }

    /** The waiting message at this position. */
    public Object peek(int position) {
        return messages[taken + position];
    }

    /**
     * Gives every message to the listener, whatever it throws, and then throws the first {@link Error} or else the first
     * exception. Called from within the listener it does nothing: the call under way will get to the new messages.
     */
    public void deliver() {
        if (!delivering) {
            delivering = true;
            finish();
        }
    }

    /** Whether nothing waits, and no delivery is under way. */
    public boolean isIdle() {
        return count == 0 && !delivering;
    }

    /** Adds a message to an idle outbox and delivers it, which is quicker in one step. */
    public void deliver(Object only) {
        delivering = true;
        tell(only);
        finishIfNeeded();
    }

    /** The same for two messages. */
    public void deliver(Object first, Object second) {
        delivering = true;
        holding = true;
        tell(first);
        holding = false;
        tell(second);
        finishIfNeeded();
    }

    /** Whether the listener has got every message, though it may still be busy with the last. */
    public boolean isEmpty() {
        return waiting() == 0 && !holding;
    }

    private void tell(Object message) {
        try {
            listener.accept(message);
        } catch (Throwable thrown) {
            failed(thrown);
        }
    }

    private void finishIfNeeded() {
        if (count == 0 && failure == null) {
            delivering = false;
        } else {
            finish();
        }
    }

    private void finish() {
        while (taken < count) {
            tell(messages[taken++]);
        }
        if (messages.length > ROOM) {
            messages = new Object[ROOM];
        }
        count = 0;
        taken = 0;
        delivering = false;
        if (failure != null) {
            Throwable thrown = failure;
            failure = null;
            Throwables.throwIfUnchecked(thrown);
            throw new IllegalStateException("a listener failed", thrown);
        }
    }

    /** Keeps what someone threw during this delivery, until its end. */
    public void failed(Throwable thrown) {
        failure = failure == null ? thrown : worse(failure, thrown);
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
