package org.nacre.testkit.day;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.scenario.ScenarioParser;
import org.nacre.scenario.ScenarioWriter;
import org.nacre.scenario.SetUp;
import org.nacre.scenario.Statement;
import org.nacre.scenario.io.BadInputException;
import org.nacre.testkit.check.Breach;
import org.nacre.testkit.check.Panel;
import org.nacre.testkit.check.Step;

/** A set-up and the commands that follow it. */
public record Day(SetUp setUp, List<Command> commands) {
    private static final String ORDER_PREFIX = "O";

    public Day {
        commands = List.copyOf(commands);
    }

    /** What the scenario calls an order. */
    public static String name(long orderId) {
        return ORDER_PREFIX + orderId;
    }

    /** Reads what {@link #lines} wrote, or throws {@link BadInputException}. */
    public static Day parse(List<String> lines) {
        ScenarioParser parser =
                new ScenarioParser("day", name -> Long.parseLong(name.substring(ORDER_PREFIX.length())));

        List<Command> commands = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            parser.parse(i + 1, lines.get(i)).flatMap(Statement::command).ifPresent(commands::add);
        }
        // Limits at the head of a file are read as set-up, but only a command can give them to an engine.
        SetUp read = parser.setUp();
        commands.addAll(0, read.limits().stream().map(SetMemberLimits::of).toList());
        return new Day(new SetUp(read.rulebook(), read.start(), read.instruments(), read.ports(), List.of()), commands);
    }

    /** The day in the scenario language. */
    public List<String> lines() {
        ScenarioWriter writer = new ScenarioWriter(Day::name);
        List<String> lines = new ArrayList<>(writer.setUp(setUp));
        commands.forEach(command -> lines.addAll(writer.lines(command)));
        return lines;
    }

    /** A builder of the engine as the day starts. */
    public Engine.Builder engine() {
        Engine.Builder builder = Engine.builder().rulebook(setUp.rulebook()).startTime(setUp.start());
        setUp.instruments().forEach(builder::addInstrument);
        setUp.ports().forEach(builder::addPort);
        return builder;
    }

    /**
     * Plays the day before the checkers, who may throw a {@link Breach}, and hands on each event.
     *
     * @param auditEvery the fewest commands from one comparison of whole books and states to the next
     */
    public void check(int auditEvery, Consumer<? super Event> listener) {
        List<Event> events = new ArrayList<>();
        List<FeedMessage> feed = new ArrayList<>();
        Engine engine = engine().onEvent(events::add).onFeed(feed::add).build();
        Panel panel = Panel.of(engine, feed, auditEvery);
        for (Command command : commands) {
            events.clear();
            feed.clear();
            engine.submit(command);
            panel.judge(new Step(command, events, feed, engine));
            events.forEach(listener);
        }
        panel.audit(engine);
    }

    /** The day without the commands that no longer make sense in it, such as a fill of shares that are not away. */
    public Day playable() {
        Engine engine = engine().build();
        List<Command> kept = new ArrayList<>();
        for (Command command : commands) {
            try {
                engine.submit(command);
            } catch (RuntimeException e) {
                boolean fromAMember =
                        command instanceof NewOrder || command instanceof Cancel || command instanceof Replace;
                if (e instanceof IllegalArgumentException && !fromAMember) {
                    continue;
                }
                // A fault of the engine: the day ends with the command that shows it.
                kept.add(command);
                break;
            }
            kept.add(command);
        }
        return new Day(setUp, kept);
    }

    Stream<Instrument> allInstruments() {
        return Stream.concat(
                setUp.instruments().stream(),
                commands.stream()
                        .filter(AddInstrument.class::isInstance)
                        .map(command -> ((AddInstrument) command).instrument()));
    }
}
