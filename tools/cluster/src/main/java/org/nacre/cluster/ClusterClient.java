package org.nacre.cluster;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.function.Consumer;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;
import org.nacre.cluster.internal.Replica;
import org.nacre.cluster.internal.Routing;
import org.nacre.cluster.internal.Shard;
import org.nacre.cluster.internal.Transport;
import org.nacre.codec.internal.Frames;
import org.nacre.codec.internal.Protocol.Hello;
import org.nacre.codec.internal.Protocol.Reply;
import org.nacre.codec.internal.StartDay;
import org.nacre.model.Rulebook;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;

/**
 * Submits commands to one or more clusters, the <i>shards</i>, and hears the events that concern this client. Whatever
 * happens to the members, each command is applied once, and each shard's events come once and in order.
 *
 * <pre>{@code
 * try (ClusterClient client = ClusterClient.builder().addShard(members).onEvent(System.out::println).connect()) {
 *     client.submit(AddInstrument.of(Instrument.equity("XYZ")));
 *     client.submit(NewOrder.limit(1, "XYZ", BUY, 100, Price.parse("10.00")));
 *     client.awaitAnswers();
 * }
 * }</pre>
 *
 * <p>Use it on one thread at a time. Listeners run on that thread, within {@link #poll} and the methods that wait, all of
 * which can throw {@link NoMajorityException}. A listener may submit.
 */
public final class ClusterClient implements AutoCloseable {
    /** The usual time for which a client waits on a silent cluster, in seconds. */
    public static final int PATIENCE_SECONDS = 20;

    private static final long NEXT_NUMBER = 0;

    private final boolean named;
    private final Duration patience;
    private final Consumer<Event> onEvent;
    private final Consumer<Answer> onAnswer;
    private final Consumer<Checkpoint> onCheckpoint;

    private final List<Shard> shards = new ArrayList<>();
    private final Queue<Runnable> due = new ArrayDeque<>();
    private final IdleStrategy idle = Transport.idleStrategy();
    private long lastNumber;
    private boolean inListener;
    private boolean closed;

    private ClusterClient(Builder settings) {
        named = settings.name != null;
        patience = settings.patience;
        onEvent = settings.onEvent;
        onAnswer = settings.onAnswer;
        onCheckpoint = settings.onCheckpoint;
        String name = settings.name == null ? UUID.randomUUID().toString() : settings.name;
        Checkpoint from = settings.checkpoint;
        lastNumber = from == null ? 0 : from.applied();
        for (Members members : settings.shards) {
            int index = shards.size();
            Hello hello = new Hello(
                    name, from == null ? Hello.AS_LAST_READ : from.replies().get(index));
            shards.add(new Shard(members, hello, reply -> hear(index, reply)));
        }
    }

    /** Returns a builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns which of so many shards holds a symbol: its {@link String#hashCode}, modulo their number. */
    public static int shardOf(String symbol, int shards) {
        return Math.floorMod(symbol.hashCode(), shards);
    }

    /**
     * Gives every shard its rulebook and its clock's first time, in place of the standard one and 10:00. A shard that has
     * applied a command refuses.
     *
     * @return the number that its answers will have
     */
    public long startDay(Rulebook rulebook, LocalTime time) {
        return send(NEXT_NUMBER, shards, new StartDay(rulebook, time));
    }

    /**
     * Sends a command to the shard of its symbol, or to all if it concerns the clock, a port, a member or the whole market.
     * It waits only while such a shard has 1,024 commands unanswered. If it throws, the command was not sent.
     *
     * @return the number that its answers will have
     * @throws IllegalArgumentException if there are several shards and the command names only an order, or if it takes more
     *     than 8,000 bytes
     */
    public long submit(Command command) {
        return send(NEXT_NUMBER, Routing.of(command, null, shards), command);
    }

    /** As {@link #submit(Command)}, with the symbol of the order that a cancel, a replace or a route's result names. */
    public long submit(String symbol, Command command) {
        return send(NEXT_NUMBER, Routing.of(command, symbol, shards), command);
    }

    /**
     * After a restart, sends a command again under the number that it had. A shard that has applied it skips it. Resubmit
     * all that follow the checkpoint, in order, before anything new.
     *
     * @param symbol as for {@link #submit(String, Command)}, if that is needed
     */
    public void resubmit(long number, @Nullable String symbol, Command command) {
        checkArgument(number > 0, "commands are numbered from 1, not %s", number);
        send(number, Routing.of(command, symbol, shards), command);
    }

    /**
     * Does what can be done without waiting: sends, receives, reconnects and calls the listeners.
     *
     * @return 0 if there was nothing to do
     * @throws IllegalStateException if a cluster will not go on with this client, as when another has taken its name
     */
    public int poll() {
        checkState(!closed, "the client is closed");
        checkState(!inListener, "a listener may submit, but not poll or wait");
        int work = pollShards();
        deliver();
        return work;
    }

    /** Polls until every command has been answered, and the listeners have had all that was waiting for this client. */
    public void awaitAnswers() {
        do {
            idle.idle(poll());
        } while (!shards.stream().allMatch(Shard::isSettled));
    }

    /** Leaves the clusters. It does not wait for answers, and cancels no order. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            shards.forEach(shard -> shard.leave(!named));
        }
    }

    private int pollShards() {
        int work = 0;
        for (Shard shard : shards) {
            work += shard.poll();
            if (shard.hasOutwaited(patience)) {
                throw new NoMajorityException(shard.members(), patience, shard.lastProblem());
            }
        }
        return work;
    }

    private long send(long number, List<Shard> targets, Object command) {
        checkState(!closed, "the client is closed");
        byte[] bytes = Frames.write(command);
        checkArgument(
                bytes.length <= Replica.LONGEST_COMMAND,
                "a command may take %s bytes, not %s",
                Replica.LONGEST_COMMAND,
                bytes.length);
        for (Shard shard : targets) {
            while (shard.isFull() && !inListener) {
                idle.idle(poll());
            }
        }
        checkArgument(
                number == NEXT_NUMBER || number > lastNumber, "the number %s does not follow %s", number, lastNumber);
        lastNumber = number == NEXT_NUMBER ? nextNumber() : number;
        targets.forEach(shard -> shard.submit(lastNumber, bytes));
        return lastNumber;
    }

    private long nextNumber() {
        long last = lastNumber;
        for (Shard shard : shards) {
            last = Math.max(last, shard.lastNumber());
        }
        return last + 1;
    }

    private void hear(int shard, Reply reply) {
        reply.events().forEach(event -> due.add(() -> onEvent.accept(event)));
        if (reply.number() != 0) {
            due.add(() -> onAnswer.accept(new Answer(reply.number(), shard, reply.events(), reply.refusal())));
        }
    }

    /** If a listener throws, the next poll goes on with the call after it. */
    private void deliver() {
        inListener = true;
        try {
            while (!due.isEmpty()) {
                due.remove().run();
            }
            if (shards.stream().anyMatch(Shard::hasUnread)) {
                long applied = lastNumber;
                for (Shard shard : shards) {
                    applied = Math.min(applied, shard.firstUnanswered() - 1);
                }
                onCheckpoint.accept(new Checkpoint(
                        applied, shards.stream().map(Shard::received).toList()));
                shards.forEach(Shard::markRead);
            }
        } finally {
            inListener = false;
        }
    }

    /** Builds a client. */
    public static final class Builder {
        private final List<Members> shards = new ArrayList<>();
        private @Nullable String name;
        private @Nullable Checkpoint checkpoint;
        private Duration patience = Duration.ofSeconds(PATIENCE_SECONDS);
        private Consumer<Event> onEvent = event -> {};
        private Consumer<Answer> onAnswer = answer -> {};
        private Consumer<Checkpoint> onCheckpoint = reached -> {};

        private Builder() {}

        /** Adds a cluster. Every client must add the same ones in the same order. */
        public Builder addShard(Members members) {
            checkArgument(shards.stream().noneMatch(members::overlaps), "%s shares ports with another shard", members);
            shards.add(members);
            return this;
        }

        /** Names the client, so that the clusters keep its events while it is away. One with no name cannot come back. */
        public Builder name(String name) {
            checkArgument(Replica.isClientName(name), Replica.BAD_NAME);
            this.name = name;
            return this;
        }

        /** Goes on from the checkpoint that a client of this name saved last. */
        public Builder resume(Checkpoint checkpoint) {
            this.checkpoint = requireNonNull(checkpoint, "checkpoint");
            return this;
        }

        /** Sets how long a cluster may be silent before the client throws {@link NoMajorityException}. */
        public Builder patience(Duration patience) {
            checkArgument(patience.compareTo(Duration.ZERO) > 0, "the patience must be above 0");
            this.patience = patience;
            return this;
        }

        /** Adds a listener to the events of this client's orders, and to those of symbols and members. */
        public Builder onEvent(Consumer<? super Event> listener) {
            onEvent = onEvent.andThen(listener);
            return this;
        }

        /** Adds a listener to the answers, each of which follows its command's events. Only it hears of a refusal. */
        public Builder onAnswer(Consumer<? super Answer> listener) {
            onAnswer = onAnswer.andThen(listener);
            return this;
        }

        /** Adds a listener that ends each batch of events. Once it returns, the clusters may forget those events. */
        public Builder onCheckpoint(Consumer<? super Checkpoint> listener) {
            onCheckpoint = onCheckpoint.andThen(listener);
            return this;
        }

        /**
         * Returns a client that every shard has welcomed. No listener has been called yet.
         *
         * @throws NoMajorityException if a shard does not answer in time
         * @throws IllegalStateException if a shard cannot go on from the checkpoint
         */
        public ClusterClient connect() {
            checkState(!shards.isEmpty(), "a client needs at least one shard");
            checkState(
                    checkpoint == null || (name != null && checkpoint.replies().size() == shards.size()),
                    "to resume, a client needs the name and the shards that it had");
            ClusterClient client = new ClusterClient(this);
            try {
                while (!client.shards.stream().allMatch(Shard::isWelcome)) {
                    client.idle.idle(client.pollShards());
                }
                return client;
            } catch (RuntimeException e) {
                client.close();
                throw e;
            }
        }
    }
}
