package org.nacre.replay.internal.run;

import static org.nacre.replay.flow.EasternClock.DAY;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nacre.model.Instrument;
import org.nacre.model.command.AddInstrument;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.scenario.OrderNames;
import org.nacre.scenario.ScenarioParser;
import org.nacre.scenario.SetUp;
import org.nacre.scenario.Statement;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;
import org.nacre.scenario.io.TextInput;

/**
 * The user's scenario, as far as it bears on a replay: its set-up, and one symbol's orders, cancels and replaces.
 *
 * @param setUp its rulebook, ports and limits
 * @param instrument the symbol that is replayed
 * @param commands timed from midnight before the scenario's start
 * @param midnights for each midnight that its clock passes, the error to give if the recording does not
 * @param names the orders' names
 */
public record OwnScript(
        SetUp setUp, Instrument instrument, List<Timed> commands, List<BadInputException> midnights, OrderNames names) {
    /** The most orders, cancels and replaces. */
    public static final int MAX_COMMANDS = 100_000;

    /** From the close on, an earlier time of day may mean the next day's. */
    private static final LocalTime CLOSE = LocalTime.of(16, 0);

    private static final int MAX_MIDNIGHTS = 1_000;

    /**
     * A command, and when to send it.
     *
     * @param time nanoseconds from midnight, Eastern
     * @param command an order, a cancel or a replace
     */
    public record Timed(long time, Command command) {}

    /** Reads a scenario. If it has several symbols, the one to replay must be given. */
    public static OwnScript read(Path file, Optional<String> symbol) {
        try (TextInput input = TextInput.open(file)) {
            OrderNames names = new OrderNames();
            ScenarioParser parser = new ScenarioParser(input.name(), names::id);
            List<Instrument> late = new ArrayList<>();
            List<BadInputException> midnights = new ArrayList<>();
            List<Timed> commands = readCommands(input, parser, late, midnights);
            SetUp setUp = parser.setUp();
            Instrument instrument =
                    choose(input.name(), ImmutableList.copyOf(Iterables.concat(setUp.instruments(), late)), symbol);
            return new OwnScript(setUp, instrument, about(instrument.symbol(), commands), midnights, names);
        }
    }

    /** Returns the commands on a recording's clock. The time of day of the first decides the date of all. */
    List<Timed> commandsIn(Span recording) {
        long first = commands.isEmpty()
                ? setUp.start().toNanoOfDay()
                : commands.get(0).time();
        long shift = commands.isEmpty() && midnights.isEmpty() ? 0 : recording.momentOf(first % DAY) - first;
        for (int i = 0; i < midnights.size(); i++) {
            if (!recording.runsAcross((i + 1) * DAY + shift)) {
                throw midnights.get(i);
            }
        }
        return Lists.transform(commands, timed -> new Timed(timed.time() + shift, timed.command()));
    }

    private static List<Timed> readCommands(
            TextInput input, ScenarioParser parser, List<Instrument> late, List<BadInputException> midnights) {
        List<Timed> commands = new ArrayList<>();
        LocalTime clock = null;
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            Optional<Statement> statement = parser.parse(input.lineNumber(), line);
            Command command = statement.flatMap(Statement::command).orElse(null);
            if (command == null) {
                continue;
            }
            clock = clock == null ? parser.setUp().start() : clock;
            if (command instanceof MoveClock move) {
                if (move.time().isBefore(clock)) {
                    BadInputException back =
                            input.error("the clock cannot run back from " + clock + " to " + move.time());
                    if (clock.isBefore(CLOSE) || midnights.size() == MAX_MIDNIGHTS) {
                        throw back;
                    }
                    midnights.add(back);
                }
                clock = move.time();
            } else if (command instanceof AddInstrument added) {
                late.add(added.instrument());
            } else if (command instanceof NewOrder || command instanceof Replace || command instanceof Cancel) {
                commands.add(new Timed(midnights.size() * DAY + clock.toNanoOfDay(), command));
            } else {
                throw input.error(Text.excerpt(statement.orElseThrow().text()) + " has no place in a replay, where the"
                        + " recording is the market: after the set-up, use only at, buy, sell, replace and cancel");
            }
            if (commands.size() + late.size() > MAX_COMMANDS) {
                throw input.error("a replay takes at most 100,000 own statements");
            }
        }
        return commands;
    }

    private static Instrument choose(String file, List<Instrument> declared, Optional<String> symbol) {
        List<String> symbols = Lists.transform(declared, Instrument::symbol);
        if (declared.isEmpty()) {
            throw new BadInputException(file, "it has no symbol and no orders");
        }
        if (symbol.isEmpty() && declared.size() > 1) {
            throw new BadInputException(file, "it has several symbols: choose one with --symbol");
        }
        // A number is the vendor's id of an instrument, which a scenario with one symbol may call by its name.
        String wanted = symbol.filter(given -> declared.size() > 1 || !given.matches("\\d+"))
                .orElse(symbols.get(0));
        Instrument chosen = declared.stream()
                .filter(instrument -> instrument.symbol().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file, "it has no symbol " + Text.excerpt(wanted) + Text.didYouMean(wanted, symbols)));
        if (chosen.isOption()) {
            throw new BadInputException(
                    file, Text.excerpt(chosen.symbol()) + " is an option, but a replay is of an equity");
        }
        return chosen;
    }

    /** Leaves out the orders of other symbols, with their cancels and replaces. */
    private static List<Timed> about(String symbol, List<Timed> commands) {
        Map<Long, String> symbols = new HashMap<>();
        List<Timed> kept = new ArrayList<>();
        for (Timed timed : commands) {
            if (timed.command() instanceof NewOrder order) {
                symbols.put(order.id(), order.symbol());
            }
            if (symbols.getOrDefault(OrderEntry.idOf(timed.command()), symbol).equals(symbol)) {
                kept.add(timed);
            }
        }
        return kept;
    }
}
