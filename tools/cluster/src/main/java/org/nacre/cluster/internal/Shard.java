package org.nacre.cluster.internal;

import static com.google.common.base.Preconditions.checkState;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.agrona.concurrent.IdleStrategy;
import org.nacre.cluster.Members;
import org.nacre.codec.internal.Protocol;
import org.nacre.codec.internal.Protocol.Acknowledge;
import org.nacre.codec.internal.Protocol.Complaint;
import org.nacre.codec.internal.Protocol.Goodbye;
import org.nacre.codec.internal.Protocol.Hello;
import org.nacre.codec.internal.Protocol.Reply;
import org.nacre.codec.internal.Protocol.Submit;
import org.nacre.codec.internal.Protocol.Welcome;
import org.nacre.model.event.Event;

/**
 * A client's side of the protocol with one cluster. It keeps each command until that is answered. After any break it says
 * {@link Hello} with the replies that it has, and sends again the commands that the {@link Welcome} does not cover.
 */
public final class Shard {
    private static final int WINDOW = 1_024;
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
    private static final long HEARTBEAT = SECOND / 2;
    private static final long ASK_AGAIN = SECOND / 10;
    /** Longer than a change of leader takes, since a session outlives that. */
    private static final long GIVE_UP_SESSION = 6 * SECOND;

    private final Members members;
    private final String name;
    private final Consumer<Reply> listener;
    private final Connection connection;
    private final Deque<Pending> unanswered = new ArrayDeque<>();
    private final Deque<Pending> unsent = new ArrayDeque<>();
    /** The events so far of a command whose reply comes in several parts. */
    private final List<Event> parts = new ArrayList<>();

    private boolean welcome;
    private boolean everWelcome;
    private long lastNumber;
    private long nextIndex;
    private long received;
    private long read;
    private long acknowledged;
    /** The index of the last reply that was waiting at the welcome. */
    private long backlog;

    private long lastPoll = System.nanoTime();
    private long lastSent = lastPoll;
    /** For how long this client has polled and waited in vain. */
    private long silence;
    /** The part of that on the present session. */
    private long sessionSilence;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Pending(long number, long previous, byte[] command) {}

    /** The listener gets each command's replies as one. */
    public Shard(Members members, Hello first, Consumer<Reply> listener) {
        this.members = members;
        this.name = first.client();
        this.received = first.received();
        this.read = first.received();
        this.listener = listener;
        connection = new Connection(members, this::hear, () -> welcome = false);
    }

    public void submit(long number, byte[] command) {
        if (number > lastNumber) {
            Pending pending = new Pending(number, lastNumber, command);
            lastNumber = number;
            unanswered.add(pending);
            unsent.add(pending);
            sendCommands();
        }
    }

    public int poll() {
        int work = connection.poll() + sendCommands();
        long now = System.nanoTime();
        // Time in which the program did not poll is not the cluster's fault.
        long waited = Math.min(now - lastPoll, SECOND);
        lastPoll = now;
        silence = isSettled() ? 0 : silence + waited;
        sessionSilence = isSettled() || !connection.isOpen() ? 0 : sessionSilence + waited;
        if (sessionSilence > GIVE_UP_SESSION) {
            connection.drop();
        } else if (hasToSpeak(now)) {
            send(welcome ? new Acknowledge(read) : new Hello(name, received));
        }
        return work;
    }

    /** Commands carry the acknowledgement too. Without them it keeps the session alive, and asks for held-up replies. */
    private boolean hasToSpeak(long now) {
        long interval = isSettled() && acknowledged == read ? HEARTBEAT : ASK_AGAIN;
        return now - lastSent > interval || (welcome && read - acknowledged > WINDOW / 4);
    }

    /** Returns whether the cluster has kept this client waiting for so long, and if so starts to count again. */
    public boolean hasOutwaited(Duration patience) {
        boolean over = Duration.ofNanos(silence).compareTo(patience) > 0;
        silence = over ? 0 : silence;
        return over;
    }

    private int sendCommands() {
        int count = 0;
        for (Pending next = unsent.peek(); welcome && next != null; next = unsent.peek()) {
            if (!send(new Submit(next.number(), next.previous(), read, next.command()))) {
                break;
            }
            unsent.remove();
            count++;
        }
        return count;
    }

    private boolean send(Protocol message) {
        boolean sent = connection.offer(message);
        if (sent) {
            lastSent = lastPoll;
            acknowledged = read;
        }
        return sent;
    }

    private void hear(Protocol message) {
        if (message instanceof Complaint complaint) {
            checkState(!complaint.fatal(), "%s refuses this client: %s", members, complaint.cause());
            welcome = false;
        } else if (message instanceof Welcome greeting && !welcome) {
            goOnFrom(greeting);
        } else if (message instanceof Reply reply && welcome && reply.index() >= nextIndex) {
            take(reply);
        }
    }

    private void goOnFrom(Welcome greeting) {
        if (!everWelcome) {
            lastNumber = greeting.applied();
            received = greeting.received();
            read = received;
        }
        checkState(greeting.applied() <= lastNumber, "another client has used this name on %s", members);
        if (greeting.applied()
                < (unanswered.isEmpty() ? lastNumber : unanswered.element().previous())) {
            return; // A late one, from an earlier leader.
        }
        welcome = true;
        everWelcome = true;
        backlog = greeting.last();
        nextIndex = received + 1;
        parts.clear();
        unsent.clear();
        unanswered.stream().filter(each -> each.number() > greeting.applied()).forEach(unsent::add);
        sessionSilence = 0;
    }

    private void take(Reply reply) {
        if (reply.index() > nextIndex) {
            welcome = false; // One was lost with the old leader.
            return;
        }
        nextIndex++;
        silence = 0;
        sessionSilence = 0;
        parts.addAll(reply.events());
        if (!reply.more()) {
            received = reply.index();
            if (reply.number() == firstUnanswered()) {
                unanswered.remove();
            }
            listener.accept(new Reply(received, reply.number(), false, List.copyOf(parts), reply.refusal()));
            parts.clear();
        }
    }

    /** Says goodbye, and gives the cluster a moment to close the session, which shows that it has heard. */
    public void leave(boolean forGood) {
        IdleStrategy idle = Transport.idleStrategy();
        long start = System.nanoTime();
        try (connection) {
            boolean said = false;
            while (welcome && connection.isOpen() && System.nanoTime() - start < 3 * SECOND) {
                said = said || connection.offer(new Goodbye(read, forGood));
                idle.idle(connection.poll());
            }
        } catch (IllegalStateException refused) {
            // The cluster has nothing more to do with this client.
        }
    }

    public Members members() {
        return members;
    }

    public String lastProblem() {
        return connection.lastProblem();
    }

    public boolean isWelcome() {
        return welcome;
    }

    public boolean isSettled() {
        return welcome && unanswered.isEmpty() && received >= backlog;
    }

    public boolean isFull() {
        return unanswered.size() >= WINDOW;
    }

    public long lastNumber() {
        return lastNumber;
    }

    public long firstUnanswered() {
        return unanswered.isEmpty() ? Long.MAX_VALUE : unanswered.element().number();
    }

    public long received() {
        return received;
    }

    public boolean hasUnread() {
        return read < received;
    }

    /** The program has dealt with all that was received, so the cluster may forget it. */
    public void markRead() {
        read = received;
    }
}
