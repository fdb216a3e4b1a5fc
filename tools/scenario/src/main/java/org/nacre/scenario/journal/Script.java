package org.nacre.scenario.journal;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.Port;
import org.nacre.model.Rulebook;
import org.nacre.model.command.Command;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.ScenarioParser;
import org.nacre.scenario.SetUp;
import org.nacre.scenario.Statement;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;

/**
 * A scenario file, read as a set-up and the commands that follow it.
 *
 * <pre>{@code
 * Script script = Script.read(Path.of("half-tick.nacre"));
 * Engine engine = script.builder().onEvent(event -> System.out.println(event.describe(script::name))).build();
 * script.commands().forEach(engine::submit);
 * }</pre>
 *
 * <p>An order that the file calls by a number has that number as its id. The other names get the free ids from 1, in the
 * order in which they first appear. {@code expect} lines are read but not checked: the testkit checks them.
 */
public final class Script {
    /**
     * A command and where it stands.
     *
     * @param number the line's number, from 1
     * @param command what the line submits
     */
    public record Line(long number, Command command) {}

    private final SetUp setUp;
    private final BiMap<String, Long> ids = HashBiMap.create();
    private final List<Line> lines;

    private Script(Scenario scenario) {
        setUp = scenario.setUp();
        List<String> names = scenario.names().all();
        names.forEach(name -> CommandLines.idOf(name).ifPresent(id -> ids.put(name, id)));
        long free = 1;
        for (String name : names) {
            while (ids.containsValue(free)) {
                free++;
            }
            ids.putIfAbsent(name, free);
        }
        lines = linesOf(scenario);
    }

    /** Which ids are free is known only once the whole file has been read, so its statements are read again. */
    private List<Line> linesOf(Scenario scenario) {
        ScenarioParser parser = new ScenarioParser(scenario.file(), this::id);
        List<Line> all = new ArrayList<>();
        Iterator<MemberLimits> limits = setUp.limits().iterator();
        for (Statement statement : scenario.statements()) {
            Optional<Command> command =
                    parser.parse(statement.line(), statement.text()).flatMap(Statement::command);
            if (command.isPresent()) {
                all.add(new Line(statement.line(), command.get()));
            } else if (statement.keyword().equals("limits")) {
                // A builder takes no limits, so those of the set-up are the day's first commands.
                all.add(new Line(statement.line(), SetMemberLimits.of(limits.next())));
            }
        }
        return List.copyOf(all);
    }

    /**
     * Reads a file, in any encoding that {@code nacre run} reads.
     *
     * @throws IOException if it cannot be read, or has a bad line. The message names the file, the line and the cause
     */
    public static Script read(Path file) throws IOException {
        try {
            return new Script(Scenario.read(file));
        } catch (BadInputException bad) {
            throw new IOException(bad.getMessage(), bad);
        }
    }

    /**
     * Reads a scenario from text.
     *
     * @throws IllegalArgumentException if it has a bad line. The message names the line and the cause
     */
    public static Script parse(String text) {
        try {
            return new Script(Scenario.parse("scenario", text));
        } catch (BadInputException bad) {
            throw new IllegalArgumentException(bad.getMessage(), bad);
        }
    }

    /** Returns a new builder that has the set-up, and lacks only listeners. */
    public Engine.Builder builder() {
        Engine.Builder builder = Engine.builder().rulebook(rulebook()).startTime(startTime());
        instruments().forEach(builder::addInstrument);
        ports().forEach(builder::addPort);
        return builder;
    }

    /** Returns the set-up's rulebook. */
    public Rulebook rulebook() {
        return setUp.rulebook();
    }

    /** Returns the time at which the day starts. */
    public LocalTime startTime() {
        return setUp.start();
    }

    /** Returns the symbols that are declared before the day starts. */
    public List<Instrument> instruments() {
        return setUp.instruments();
    }

    /** Returns the ports that are declared before the day starts. */
    public List<Port> ports() {
        return setUp.ports();
    }

    /** Returns the commands to submit, in order. The first ones set any member limits that the set-up has. */
    public List<Command> commands() {
        return lines.stream().map(Line::command).toList();
    }

    /** Returns the same commands, each with its line's number. */
    public List<Line> lines() {
        return lines;
    }

    /** Returns what the file calls the order with this id, or the id itself if the file has no such order. */
    public String name(long id) {
        return ids.inverse().getOrDefault(id, Long.toString(id));
    }

    /**
     * Returns the id of the order that the file calls so.
     *
     * @throws IllegalArgumentException if it calls none so
     */
    public long id(String name) {
        Long id = ids.get(name);
        if (id == null) {
            throw new IllegalArgumentException("the scenario has no order called " + Text.excerpt(name));
        }
        return id;
    }

    @Override
    public String toString() {
        return "script of " + lines.size() + " commands";
    }
}
