package org.nacre.cluster.internal;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.agrona.collections.Long2ObjectHashMap;
import org.nacre.codec.Codec;
import org.nacre.codec.internal.Frames;
import org.nacre.codec.internal.Protocol.Reply;
import org.nacre.model.event.Event;

/** What a cluster knows of one client: its last command, and the replies that it has not read. All members agree on it. */
final class Mailbox {
    static final long NO_SESSION = -1;
    /** A client that stays away loses the oldest of its replies beyond this many, so that it cannot fill the memory. */
    static final int KEPT_WHILE_AWAY = 1_000_000;
    /** This many of the longest events still fit one message of Aeron's. */
    private static final int EVENTS_IN_A_REPLY = 32;

    final String client;
    long session = NO_SESSION;
    long applied;

    private final List<Event> gathered = new ArrayList<>();
    private final Long2ObjectHashMap<Reply> unread = new Long2ObjectHashMap<>();
    private long read;
    private long last;
    /** Not part of the replicated state: it counts only on the leader, and each {@code Hello} sets it. */
    private long sent;

    Mailbox(String client) {
        this.client = client;
    }

    long read() {
        return read;
    }

    long last() {
        return last;
    }

    /** Returns whether this is the first event of its command here. */
    boolean gather(Event event) {
        gathered.add(event);
        return gathered.size() == 1;
    }

    /** Ends a command: the events gathered become one reply, or several if they are many. */
    void post(long number, Optional<String> refusal) {
        int from = 0;
        do {
            int to = Math.min(from + EVENTS_IN_A_REPLY, gathered.size());
            last++;
            unread.put(
                    last,
                    new Reply(last, number, to < gathered.size(), List.copyOf(gathered.subList(from, to)), refusal));
            from = to;
        } while (from < gathered.size());
        gathered.clear();
        if (session == NO_SESSION) {
            release(last - KEPT_WHILE_AWAY);
        }
    }

    void release(long index) {
        while (read < Math.min(index, last)) {
            unread.remove(++read);
        }
    }

    void sendAgainAfter(long index) {
        sent = index;
    }

    /** Offers the replies not yet sent, until one is not taken. */
    void send(Predicate<Reply> offer) {
        sent = Math.max(sent, read);
        while (sent < last && offer.test(unread.get(sent + 1))) {
            sent++;
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeUTF(client);
        out.writeLong(session);
        out.writeLong(applied);
        out.writeLong(read);
        out.writeLong(last);
        for (long index = read + 1; index <= last; index++) {
            byte[] reply = Frames.write(unread.get(index));
            out.writeInt(reply.length);
            out.write(reply);
        }
    }

    static Mailbox restore(DataInputStream in) throws IOException {
        Mailbox mailbox = new Mailbox(in.readUTF());
        mailbox.session = in.readLong();
        mailbox.applied = in.readLong();
        mailbox.read = in.readLong();
        mailbox.last = in.readLong();
        for (long index = mailbox.read + 1; index <= mailbox.last; index++) {
            mailbox.unread.put(index, Codec.decode(in.readNBytes(in.readInt()), Reply.class));
        }
        return mailbox;
    }
}
