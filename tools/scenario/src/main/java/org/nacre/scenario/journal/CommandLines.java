package org.nacre.scenario.journal;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Rulebook;
import org.nacre.model.command.Command;
import org.nacre.scenario.ScenarioParser;
import org.nacre.scenario.ScenarioWriter;
import org.nacre.scenario.SetUp;
import org.nacre.scenario.io.Text;

/**
 * Commands as lines of the scenario language, and back.
 *
 * <pre>{@code
 * String line = CommandLines.format(NewOrder.limit(17, "XYZ", Side.BUY, 100, Price.parse("10.00")));
 * // buy 17 100 @ 10.00 symbol=XYZ
 * Command same = CommandLines.parse(line);
 * }</pre>
 *
 * <p>Every command is exactly one line, whatever text it holds and whether or not an engine would accept it. The line
 * has the order's own id and names its own symbol, so it can be read without the lines before it.
 */
public final class CommandLines {
    private CommandLines() {}

    /** Returns the command's line, without a line end. */
    public static String format(Command command) {
        return ScenarioWriter.standAlone(requireNonNull(command, "command"), Long::toString);
    }

    /**
     * Returns the command of a line such as {@link #format} writes.
     *
     * @throws IllegalArgumentException if the line is not one command, or calls an order by a name that is not a number.
     *     {@link Script} reads scenarios with such names
     */
    public static Command parse(String line) {
        return read(line).orElseThrow(() -> new IllegalArgumentException("the line holds no command"));
    }

    /**
     * Returns the lines that start a day as an {@code Engine.Builder} with these settings would. Followed by the lines of
     * the day's commands, they make a scenario that {@link Script} reads and {@code nacre run} explains.
     *
     * @throws IllegalArgumentException if a symbol is declared twice
     */
    public static List<String> setUp(
            Rulebook rulebook, LocalTime startTime, List<Instrument> instruments, List<Port> ports) {
        // As in the builder, a later port replaces an earlier one of its name.
        Map<String, Port> byName = new LinkedHashMap<>();
        ports.forEach(port -> byName.put(port.name(), port));
        byName.remove(Port.DEFAULT_NAME, Port.of(Port.DEFAULT_NAME));
        return new ScenarioWriter(Long::toString)
                .setUp(new SetUp(rulebook, startTime, instruments, List.copyOf(byName.values()), List.of()));
    }

    static Optional<Command> read(String line) {
        return ScenarioParser.standAlone(
                line,
                name -> idOf(name)
                        .orElseThrow(() -> new IllegalArgumentException(
                                Text.excerpt(name) + " is not an order's id: write a whole number, such as 17")));
    }

    /** The id that this name spells. Each id has one spelling, so {@code 007} is a name like any other. */
    static Optional<Long> idOf(String name) {
        return Optional.ofNullable(Longs.tryParse(name))
                .filter(id -> id.toString().equals(name));
    }
}
