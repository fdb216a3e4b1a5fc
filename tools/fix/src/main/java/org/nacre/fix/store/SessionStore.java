package org.nacre.fix.store;

import java.io.DataInput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import quickfix.FixVersions;
import quickfix.Message;
import quickfix.MessageStore;
import quickfix.MessageUtils;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.field.PossResend;
import quickfix.field.SendingTime;

/**
 * One port's message store. Its sequence numbers, and which report went out under which, are notes in the journal, so
 * they reach the disk with the commands and can never disagree with them.
 *
 * <p>A report gets its number only when its client is there to read it. Until then it is owed, and no reset loses it.
 */
public final class SessionStore implements MessageStore {
    /** The exchange's CompID. */
    public static final String COMP_ID = "NACRE";

    private static final String SESSION = "session";
    private static final String RESET = "reset";

    private final SessionID id;
    private final Mailbox mailbox;
    private final Consumer<Note> journal;
    private ObjIntConsumer<Iterator<Message>> resends = (resend, first) -> {};
    private List<Run> runs = new ArrayList<>();
    private @Nullable Run unnoted;
    private boolean changed;
    private boolean sendingReport;
    private int nextIn = 1;
    private int nextOut = 1;
    private int sentBeforeReset;
    private int sent;
    private int mostSent;

    public SessionStore(String port, Mailbox mailbox, Consumer<Note> journal) {
        this.id = new SessionID(FixVersions.BEGINSTRING_FIX42, COMP_ID, port);
        this.mailbox = mailbox;
        this.journal = journal;
    }

    public SessionID id() {
        return id;
    }

    public Mailbox mailbox() {
        return mailbox;
    }

    /** Names who sends the answer to a ResendRequest, and is told the first number that it asks for. */
    public void onResend(ObjIntConsumer<Iterator<Message>> sender) {
        resends = sender;
    }

    public boolean hasOwed() {
        return sent < mailbox.size();
    }

    /** Sends the oldest report that is owed. */
    public void sendOwed(Session session) {
        Message message = mailbox.get(sent).toMessage();
        if (sent < mostSent) {
            message.getHeader().setBoolean(PossResend.FIELD, true);
        }
        sendingReport = true;
        try {
            session.send(message);
        } finally {
            sendingReport = false;
        }
    }

    /** Records that all that was sent has reached a socket. */
    public void markDelivered() {
        mailbox.markDelivered(sent);
    }

    /** Hands the journal what has changed. */
    public void note() {
        if (changed) {
            Note note = newNote(SESSION).with("in", nextIn).with("out", nextOut);
            journal.accept(unnoted == null ? note : unnoted.addTo(note));
            closeRun();
            changed = false;
        }
    }

    /**
     * Moves the outgoing numbers up to where a client expects them. It has turned down all that it was sent since the
     * last reset, so those reports are owed once more.
     */
    public void skipTo(int next) {
        int in = nextIn;
        int out = Math.max(next, nextOut);
        restartFrom(sentBeforeReset);
        setNextTargetMsgSeqNum(in);
        setNextSenderMsgSeqNum(out);
    }

    /** Returns whether a note is about a session alone. */
    static boolean owns(Note note) {
        return note.kind().equals(SESSION) || note.kind().equals(RESET);
    }

    /** Returns whether the mailbox holds every report that the journal says was sent. */
    boolean hasAllItSent() {
        return mostSent <= mailbox.size();
    }

    /** Applies a note from the journal that names this port. */
    void replay(Note note) {
        switch (note.kind()) {
            case RESET -> restart(note.number("report"));
            case SESSION -> {
                nextIn = note.number("in");
                nextOut = note.number("out");
                if (note.find("first").isPresent()) {
                    unnoted = Run.of(note);
                    countSent(unnoted);
                    closeRun();
                }
            }
            default -> note.find("seq").ifPresent(sequence -> nextIn = Integer.parseInt(sequence) + 1);
        }
    }

    /** Returns what writes the session as it stands now, from any thread. */
    Snapshot.Part capture() {
        Snapshot.Part reports = mailbox.capture();
        int[] numbers = {nextIn, nextOut, sentBeforeReset, sent, mostSent, runs.size()};
        List<Run> runsSoFar = new ArrayList<>(runs);
        return out -> {
            reports.save(out);
            for (int number : numbers) {
                out.writeInt(number);
            }
            for (Run run : runsSoFar) {
                out.writeInt(run.firstSequence());
                out.writeInt(run.firstReport());
                out.writeInt(run.count());
                out.writeUTF(run.sendingTime());
                out.writeBoolean(run.again());
            }
        };
    }

    void restore(DataInput in) throws IOException {
        mailbox.restore(in);
        nextIn = in.readInt();
        nextOut = in.readInt();
        sentBeforeReset = in.readInt();
        sent = in.readInt();
        mostSent = in.readInt();
        for (int left = in.readInt(); left > 0; left--) {
            runs.add(new Run(in.readInt(), in.readInt(), in.readInt(), in.readUTF(), in.readBoolean()));
        }
    }

    @Override
    public boolean set(int sequence, String message) {
        if (sendingReport) {
            Run run = new Run(
                    sequence, sent, 1, MessageUtils.getStringField(message, SendingTime.FIELD), sent < mostSent);
            if (unnoted != null && unnoted.isContinuedBy(run)) {
                run = unnoted.longer();
            } else if (unnoted != null) {
                note();
            }
            unnoted = run;
            countSent(run);
        }
        return true;
    }

    /** Gives the session nothing, and starts a {@link Resend} instead. */
    @Override
    public void get(int first, int last, Collection<String> messages) {
        note();
        resends.accept(new Resend(id, mailbox, runs, Math.max(1, first), last), first);
    }

    /** Starts both numbers again. Reports that may never have reached a socket are owed once more. */
    @Override
    public void reset() {
        restartFrom(Math.max(sentBeforeReset, Math.min(sent, mailbox.delivered())));
    }

    @Override
    public int getNextSenderMsgSeqNum() {
        return nextOut;
    }

    @Override
    public int getNextTargetMsgSeqNum() {
        return nextIn;
    }

    @Override
    public void setNextSenderMsgSeqNum(int next) {
        nextOut = next;
        changed = true;
    }

    @Override
    public void setNextTargetMsgSeqNum(int next) {
        nextIn = next;
        changed = true;
    }

    @Override
    public void incrNextSenderMsgSeqNum() {
        setNextSenderMsgSeqNum(nextOut + 1);
    }

    @Override
    public void incrNextTargetMsgSeqNum() {
        setNextTargetMsgSeqNum(nextIn + 1);
    }

    /** A session lasts as long as its data folder, so its age does not matter. */
    @Override
    public Date getCreationTime() {
        return Date.from(Instant.EPOCH);
    }

    @Override
    public void refresh() {
        // No one else writes to this store.
    }

    private Note newNote(String kind) {
        return new Note(kind).with("port", id.getTargetCompID());
    }

    private void countSent(Run run) {
        sent = run.endReport();
        mostSent = Math.max(mostSent, sent);
    }

    private void closeRun() {
        if (unnoted != null) {
            runs.add(unnoted);
            unnoted = null;
        }
    }

    private void restartFrom(int firstOwed) {
        note();
        restart(firstOwed);
        journal.accept(newNote(RESET).with("report", sent));
    }

    private void restart(int firstOwed) {
        nextIn = 1;
        nextOut = 1;
        sentBeforeReset = firstOwed;
        sent = firstOwed;
        runs = new ArrayList<>();
    }
}
