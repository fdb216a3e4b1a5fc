package org.nacre.testkit.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.internal.ImmutableOrderAccepted;
import org.nacre.model.feed.FeedMessage;
import org.nacre.scenario.ScenarioParser;
import org.nacre.scenario.Statement;
import org.nacre.testkit.day.Day;

/**
 * Breaks a stream on purpose. In the scenario, {@code A => B} means that the engine is given A while the checker is told
 * B, and either may be {@code nothing}. The last command's events and feed can be tampered with as well.
 */
final class Forgery {
    private final List<String> lines;
    private Consumer<List<Event>> onEvents = events -> {};
    private Consumer<List<FeedMessage>> onFeed = feed -> {};

    private Forgery(String scenario) {
        lines = ("symbol XYZ close=10.00\n" + scenario).lines().toList();
    }

    static Forgery of(String scenario) {
        return new Forgery(scenario);
    }

    Forgery events(Consumer<List<Event>> tamper) {
        onEvents = tamper;
        return this;
    }

    <E extends Event> Forgery each(Class<E> kind, Function<E, Event> tamper) {
        return events(
                events -> events.replaceAll(event -> kind.isInstance(event) ? tamper.apply(kind.cast(event)) : event));
    }

    Forgery without(Class<? extends Event> kind) {
        return events(events -> events.removeIf(kind::isInstance));
    }

    Forgery feed(Consumer<List<FeedMessage>> tamper) {
        onFeed = tamper;
        return this;
    }

    /** The true story passes every checker, and the broken one fails the whole panel and this checker alone. */
    void isCaughtBy(BiFunction<Engine, List<FeedMessage>, Checker> checker, String complaint) {
        assertThatCode(() -> play(true, (engine, feed) -> Panel.of(engine, feed, 1)))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> play(false, (engine, feed) -> Panel.of(engine, feed, 1)))
                .isInstanceOf(Breach.class);
        assertThatThrownBy(() ->
                        play(false, (engine, feed) -> new Panel(engine, 1, List.of(checker.apply(engine, feed)))))
                .isInstanceOf(Breach.class)
                .hasMessageContaining(complaint);
    }

    void isCaughtBy(Supplier<Checker> checker, String complaint) {
        isCaughtBy((engine, feed) -> checker.get(), complaint);
    }

    private void play(boolean honestly, BiFunction<Engine, List<FeedMessage>, Panel> panels) {
        ScenarioParser parser = new ScenarioParser("forgery", Long::parseLong);
        List<Optional<Command>> given = new ArrayList<>();
        List<Optional<Command>> told = new ArrayList<>();
        for (String line : lines) {
            String[] halves = line.split("=>");
            told.add(command(parser, halves[halves.length - 1]));
            given.add(honestly || halves.length == 1 ? told.get(told.size() - 1) : command(parser, halves[0]));
        }
        List<Event> events = new ArrayList<>();
        List<FeedMessage> feed = new ArrayList<>();
        Engine engine = new Day(parser.setUp(), List.of())
                .engine()
                .onEvent(events::add)
                .onFeed(feed::add)
                .build();
        Panel panel = panels.apply(engine, feed);
        for (int i = 0; i < lines.size(); i++) {
            events.clear();
            feed.clear();
            given.get(i).ifPresent(engine::submit);
            if (told.get(i).orElse(null) instanceof NewOrder order) {
                events.replaceAll(event -> event instanceof OrderAccepted accepted
                        ? ImmutableOrderAccepted.copyOf(accepted).withOrder(order)
                        : event);
            }
            if (!honestly && i == lines.size() - 1) {
                onEvents.accept(events);
                onFeed.accept(feed);
            }
            told.get(i).ifPresent(command -> panel.judge(new Step(command, events, feed, engine)));
        }
        panel.audit(engine);
    }

    private static Optional<Command> command(ScenarioParser parser, String text) {
        return text.strip().equals("nothing")
                ? Optional.empty()
                : parser.parse(1, text).flatMap(Statement::command);
    }
}
