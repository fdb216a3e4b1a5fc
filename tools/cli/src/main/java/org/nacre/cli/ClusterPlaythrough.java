package org.nacre.cli;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.nacre.cluster.Answer;
import org.nacre.cluster.Checkpoint;
import org.nacre.cluster.ClusterClient;
import org.nacre.cluster.internal.Routing;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.Command;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.SetUp;
import org.nacre.scenario.Statement;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.journal.EventJson;

/** One playing of a scenario on clusters. Many commands are on their way at once; their events are printed in order. */
final class ClusterPlaythrough {
    /** After a pause, such as a failover, a limited rate makes up for no more than this. */
    private static final long CATCH_UP_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final Scenario scenario;
    private final PrintWriter out;
    private final Queue<Sent> unprinted = new ArrayDeque<>();
    private final Map<Long, List<Answer>> answers = new HashMap<>();
    private final Map<Long, String> symbolOfOrder = new HashMap<>();

    /** A command with its line, which is 0 in the set-up, and the clock's time after it. */
    private record Sent(long number, long line, LocalTime time, OptionalLong orderId) {}

    ClusterPlaythrough(Scenario scenario, PrintWriter out) {
        this.scenario = scenario;
        this.out = new PrintWriter(new BufferedWriter(out));
    }

    void play(ClusterClient.Builder builder, long rate) {
        builder.onAnswer(answer -> answers.computeIfAbsent(answer.number(), unused -> new ArrayList<>())
                .add(answer));
        try (ClusterClient client = builder.onCheckpoint(this::print).connect()) {
            setUp(client);
            LocalTime time = scenario.setUp().start();
            long due = System.nanoTime();
            for (Statement statement : scenario.statements()) {
                if (statement.command().isPresent()) {
                    Command command = statement.command().get();
                    due = Math.max(due, System.nanoTime() - CATCH_UP_NANOS) + TimeUnit.SECONDS.toNanos(1) / rate;
                    do {
                        if (client.poll() == 0) {
                            LockSupport.parkNanos(Math.min(due - System.nanoTime(), 1_000_000));
                        }
                    } while (System.nanoTime() < due);
                    time = command instanceof MoveClock move ? move.time() : time;
                    submit(client, command, statement.line(), time);
                }
            }
            client.awaitAnswers();
        } finally {
            out.flush();
        }
    }

    private void setUp(ClusterClient client) {
        SetUp setUp = scenario.setUp();
        unprinted.add(
                new Sent(client.startDay(setUp.rulebook(), setUp.start()), 0, setUp.start(), OptionalLong.empty()));
        client.awaitAnswers(); // A cluster that is not new must get nothing more.
        setUp.ports().forEach(port -> submit(client, SetPort.of(port), 0, setUp.start()));
        setUp.instruments().forEach(instrument -> submit(client, AddInstrument.of(instrument), 0, setUp.start()));
        setUp.limits().forEach(limits -> submit(client, SetMemberLimits.of(limits), 0, setUp.start()));
    }

    private void submit(ClusterClient client, Command command, long line, LocalTime time) {
        if (command instanceof NewOrder order) {
            symbolOfOrder.put(order.id(), order.symbol());
        }
        OptionalLong orderId = Routing.orderNamedBy(command);
        // Any shard can say that an order which was never sent is unknown.
        String symbol = orderId.isPresent() ? symbolOfOrder.getOrDefault(orderId.getAsLong(), "") : "";
        try {
            unprinted.add(new Sent(client.submit(symbol, command), line, time, orderId));
        } catch (IllegalArgumentException tooLarge) {
            client.awaitAnswers();
            throw new BadInputException(scenario.file(), line, String.valueOf(tooLarge.getMessage()));
        }
    }

    private void print(Checkpoint reached) {
        while (!unprinted.isEmpty() && unprinted.element().number() <= reached.applied()) {
            Sent sent = unprinted.remove();
            List<Answer> ofShards = requireNonNull(answers.remove(sent.number()));
            ofShards.sort(Comparator.comparingInt(Answer::shard));
            ofShards.forEach(answer -> answer.refusal().ifPresent(cause -> refuse(sent, cause)));
            if (sent.line() > 0) {
                EventJson json =
                        EventJson.withNames(scenario.names()::name).at(scenario.file(), sent.line(), sent.time());
                ofShards.forEach(answer -> answer.events().forEach(event -> out.println(json.of(event))));
            }
        }
        out.flush();
    }

    private void refuse(Sent sent, String cause) {
        String subject = sent.orderId().isPresent()
                ? scenario.names().quoted(sent.orderId().getAsLong()) + ": "
                : "";
        throw new BadInputException(scenario.file(), sent.line(), subject + cause);
    }
}
