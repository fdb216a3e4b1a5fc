package org.nacre.scenario;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nacre.engine.Engine;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Command;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.scenario.io.BadInputException;

/** Plays a scenario on an engine of its own, one statement at a time. */
public final class Player {
    /** Sees every command that the engine is given, those of the set-up included. */
    public interface Watcher {
        /** The engine has been built, and has published this. */
        default void started(Engine engine, List<FeedMessage> feed) {}

        /** The engine has applied this command. */
        default void applied(Command command, List<Event> events, List<FeedMessage> feed, Engine engine) {}
    }

    private final Scenario scenario;
    private final Watcher watcher;
    private final Judge judge;
    private final List<Event> events = new ArrayList<>();
    private final List<FeedMessage> feed = new ArrayList<>();
    private Engine engine;

    /** Starts the scenario's day. */
    public Player(Scenario scenario) {
        this(scenario, new Watcher() {});
    }

    /** Starts the scenario's day under a watcher. */
    public Player(Scenario scenario, Watcher watcher) {
        this.scenario = scenario;
        this.watcher = watcher;
        this.judge = new Judge(scenario.names());
        SetUp setUp = scenario.setUp();
        Engine.Builder builder = listening().rulebook(setUp.rulebook()).startTime(setUp.start());
        setUp.instruments().forEach(builder::addInstrument);
        setUp.ports().forEach(builder::addPort);
        engine = builder.build();
        watcher.started(engine, List.copyOf(feed));
        setUp.limits().forEach(limits -> submit(SetMemberLimits.of(limits), 0));
    }

    /** Returns the scenario. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns the engine as it stands, to look at. After {@link #restore} it is another. */
    public Engine engine() {
        return engine;
    }

    /**
     * Plays the scenario's next statement.
     *
     * @throws BadInputException if the engine refuses it, which changes nothing
     */
    public Step play(Statement statement) {
        statement.command().ifPresent(command -> submit(command, statement.line()));
        Optional<String> failure = statement.expectation().flatMap(expectation -> judge.check(expectation, engine));
        Step step = new Step(statement, engine.time(), List.copyOf(events), List.copyOf(feed), failure);
        events.clear();
        feed.clear();
        return step;
    }

    /** Replaces the engine with one restored from its snapshot. */
    public void restore() {
        try {
            ByteArrayOutputStream snapshot = new ByteArrayOutputStream();
            engine.snapshot(snapshot);
            engine = listening().restore(new ByteArrayInputStream(snapshot.toByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException("the engine refused its own snapshot", e);
        }
    }

    private Engine.Builder listening() {
        return Engine.builder().onEvent(events::add).onFeed(feed::add);
    }

    private void submit(Command command, long line) {
        int firstEvent = events.size();
        int firstMessage = feed.size();
        try {
            engine.submit(command);
        } catch (IllegalArgumentException refusal) {
            throw new BadInputException(scenario.file(), line, subject(command) + refusal.getMessage());
        }
        List<Event> caused = List.copyOf(events.subList(firstEvent, events.size()));
        judge.note(command, caused);
        watcher.applied(command, caused, List.copyOf(feed.subList(firstMessage, feed.size())), engine);
    }

    /** The engine's message cannot name the order, which it knows only by number. */
    private String subject(Command command) {
        if (command instanceof AwayFill fill) {
            return scenario.names().quoted(fill.orderId()) + ": ";
        }
        return command instanceof AwayReturn back ? scenario.names().quoted(back.orderId()) + ": " : "";
    }
}
