package org.nacre.cluster.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.agrona.collections.Long2ObjectHashMap;
import org.nacre.codec.Codec;
import org.nacre.codec.internal.Frames;
import org.nacre.codec.internal.Protocol;
import org.nacre.codec.internal.Protocol.Acknowledge;
import org.nacre.codec.internal.Protocol.Complaint;
import org.nacre.codec.internal.Protocol.Goodbye;
import org.nacre.codec.internal.Protocol.Hello;
import org.nacre.codec.internal.Protocol.Submit;
import org.nacre.codec.internal.Protocol.Welcome;
import org.nacre.codec.internal.StartDay;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;

/**
 * The state machine that every member runs: an engine, and what makes each command count once and each event arrive once.
 * It knows nothing of Aeron. Its state follows from the log alone, and never from whether a reply could be sent.
 */
public final class Replica {
    public static final int LONGEST_COMMAND = 8_000;
    public static final String BAD_NAME = "a client's name has 1 to 256 characters";

    private static final int LONGEST_MESSAGE = 8_192;
    private static final int SNAPSHOT_FORMAT = 1;

    /** The way to the clients. */
    interface Sessions {
        /** Sends a message if that can be done now, and returns whether it did. */
        boolean offer(long session, Protocol message);

        void close(long session);
    }

    private final Sessions sessions;
    private final Recipients recipients = new Recipients();
    private final Long2ObjectHashMap<Mailbox> bySession = new Long2ObjectHashMap<>();
    private final List<Event> events = new ArrayList<>();
    private Engine engine;
    private long position;

    Replica(Sessions sessions) {
        this.sessions = sessions;
        engine = listening().build();
    }

    public static boolean isClientName(String name) {
        return !name.isEmpty() && name.length() <= 256;
    }

    /** How many commands the engine has applied. */
    long position() {
        return position;
    }

    String stateHash() {
        return engine.stateHash();
    }

    int openOrders() {
        return recipients.openOrders();
    }

    /** Takes the next message of the log, which may hold anything. */
    void onMessage(long session, byte[] bytes) {
        Protocol message;
        try {
            checkArgument(
                    bytes.length <= LONGEST_MESSAGE,
                    "a message may take %s bytes, not %s",
                    LONGEST_MESSAGE,
                    bytes.length);
            message = Codec.decode(bytes, Protocol.class);
        } catch (IllegalArgumentException e) {
            complain(session, false, String.valueOf(e.getMessage()));
            return;
        }
        Mailbox mailbox = bySession.get(session);
        if (message instanceof Hello hello) {
            welcome(session, hello);
        } else if (mailbox == null) {
            complain(session, true, "this session has said no Hello, or another client has taken its name");
        } else if (message instanceof Submit submit) {
            mailbox.release(submit.read());
            submit(mailbox, submit);
        } else if (message instanceof Acknowledge acknowledge) {
            mailbox.release(acknowledge.read());
            send(mailbox);
        } else if (message instanceof Goodbye goodbye) {
            mailbox.release(goodbye.read());
            onClose(session);
            if (goodbye.forget()) {
                recipients.forget(mailbox);
            }
            sessions.close(session);
        } else {
            complain(
                    session,
                    false,
                    "a client does not send " + message.getClass().getSimpleName());
        }
    }

    void onClose(long session) {
        Mailbox mailbox = bySession.remove(session);
        if (mailbox != null) {
            mailbox.session = Mailbox.NO_SESSION;
        }
    }

    private void welcome(long session, Hello hello) {
        Mailbox mailbox = recipients.byName.getOrDefault(hello.client(), new Mailbox(hello.client()));
        long received = hello.received() == Hello.AS_LAST_READ ? mailbox.read() : hello.received();
        if (!isClientName(hello.client())) {
            complain(session, true, BAD_NAME);
        } else if (mailbox.session > session) {
            complain(session, true, "another client has taken the name " + hello.client());
        } else if (received > mailbox.last()) {
            complain(
                    session,
                    true,
                    "the client has had " + received + " replies, but this cluster has made only " + mailbox.last());
        } else if (received < mailbox.read()) {
            complain(
                    session,
                    true,
                    "the client's replies " + (received + 1) + " to " + mailbox.read() + " are no longer kept");
        } else {
            onClose(session);
            onClose(mailbox.session);
            recipients.byName.put(mailbox.client, mailbox);
            bySession.put(session, mailbox);
            mailbox.session = session;
            mailbox.sendAgainAfter(received);
            if (sessions.offer(session, new Welcome(mailbox.applied, received, mailbox.last()))) {
                send(mailbox);
            }
        }
    }

    private void submit(Mailbox sender, Submit submit) {
        if (submit.number() > 0 && submit.number() <= sender.applied) {
            return; // It was sent again after a failover, and its reply is in the mailbox.
        } else if (submit.number() <= 0 || submit.previous() != sender.applied) {
            complain(
                    sender.session, false, "command " + submit.number() + " does not follow command " + sender.applied);
            return;
        }
        sender.applied = submit.number();
        Optional<String> refusal = apply(submit.command());
        List<Mailbox> reached = recipients.post(sender, events, refusal, engine);
        events.clear();
        reached.forEach(this::send); // Last, since it may fail on the leader alone.
    }

    /** Returns why the command was refused. It never throws: that would stop every member, and again at each restart. */
    private Optional<String> apply(byte[] bytes) {
        try {
            Object command = Frames.readToApply(bytes);
            if (command instanceof StartDay start) {
                checkArgument(position == 0, "the cluster is not new: its position is %s", position);
                engine = listening()
                        .rulebook(start.rulebook())
                        .startTime(start.time())
                        .build();
            } else {
                engine.submit((Command) command);
                position++;
            }
            return Optional.empty();
        } catch (IllegalArgumentException refusal) {
            return Optional.of(String.valueOf(refusal.getMessage()));
        } catch (RuntimeException fault) {
            return Optional.of("this is a fault in Nacre, and the command may have been applied in part: " + fault);
        }
    }

    private void send(Mailbox mailbox) {
        mailbox.send(reply -> sessions.offer(mailbox.session, reply));
    }

    private void complain(long session, boolean fatal, String cause) {
        sessions.offer(session, new Complaint(fatal, cause));
    }

    private Engine.Builder listening() {
        return Engine.builder().onEvent(events::add);
    }

    void save(DataOutputStream out) throws IOException {
        out.writeInt(SNAPSHOT_FORMAT);
        out.writeLong(position);
        recipients.save(out);
        engine.snapshot(out);
    }

    /** Gives a new replica the state that {@link #save} wrote. */
    void restore(DataInputStream in) throws IOException {
        int format = in.readInt();
        if (format != SNAPSHOT_FORMAT) {
            throw new IOException("the snapshot has format " + format + ", and this Nacre reads " + SNAPSHOT_FORMAT);
        }
        position = in.readLong();
        recipients.restore(in);
        recipients.byName.values().stream()
                .filter(mailbox -> mailbox.session != Mailbox.NO_SESSION)
                .forEach(mailbox -> bySession.put(mailbox.session, mailbox));
        engine = listening().restore(in);
    }
}
