package org.nacre.replay.flow;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;

/** One data row of a recording. Its reader fills it in, and it does not change once {@link Recording} hands it out. */
public final class Row {
    private final long number;
    private final long time;

    private @Nullable Message message;
    private @Nullable Message then;

    /** The venue's number for the event that the row is a part of, or 0. */
    long sequence;

    long entered;
    boolean snapshot;
    boolean whole = true;

    @Nullable
    Price auction;

    Row(long number, long time, @Nullable Message message) {
        this.number = number;
        this.time = time;
        this.message = message;
        entered = time;
    }

    /** Returns its place among the file's data rows, from 1. */
    public long number() {
        return number;
    }

    /** Returns the nanoseconds from midnight, Eastern, of the recording's day. */
    public long time() {
        return time;
    }

    /** Returns what it says happened, if anything. */
    public @Nullable Message message() {
        return message;
    }

    /** Returns what happened next, in the rare row that says two things. */
    public @Nullable Message then() {
        return then;
    }

    /** Returns both as a list. */
    public List<Message> messages() {
        return message == null ? List.of() : then == null ? List.of(message) : List.of(message, then);
    }

    /** Returns whether it lists an order that already rests, as a part of a snapshot of the whole book. */
    public boolean isSnapshot() {
        return snapshot;
    }

    /** Returns when its order joined the book, which in a snapshot is before the row's own time. */
    public long entered() {
        return entered;
    }

    /** Returns whether the book is whole after it. In the middle of one of the venue's events it is not. */
    public boolean isWhole() {
        return whole;
    }

    /** Returns the price of the auction that its execution was a part of, if it was. */
    public @Nullable Price auction() {
        return auction;
    }

    /** Returns its first message if that is of this kind. */
    @Nullable
    Message first(Message.Kind kind) {
        return message != null && message.kind() == kind ? message : null;
    }

    void set(@Nullable Message first) {
        set(first, null);
    }

    void set(@Nullable Message first, @Nullable Message second) {
        message = first;
        then = second;
    }
}
