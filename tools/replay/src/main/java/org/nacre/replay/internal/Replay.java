package org.nacre.replay.internal;

import com.google.common.collect.Streams;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.nacre.model.Amendment;
import org.nacre.model.Rulebook;
import org.nacre.replay.Strategy;
import org.nacre.replay.internal.report.Figure;
import org.nacre.replay.internal.report.Outputs;
import org.nacre.replay.internal.report.Page;
import org.nacre.replay.internal.report.ProgressBar;
import org.nacre.replay.internal.report.Report;
import org.nacre.replay.internal.report.SideBySide;
import org.nacre.replay.internal.report.Stories;
import org.nacre.replay.internal.report.Summary;
import org.nacre.replay.internal.run.Latency;
import org.nacre.replay.internal.run.Observer;
import org.nacre.replay.internal.run.OwnScript;
import org.nacre.replay.internal.run.RunawayException;
import org.nacre.replay.internal.run.ScriptedOrders;
import org.nacre.scenario.SetUp;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;
import org.nacre.scenario.io.TextInput;

/** What {@code nacre replay} does: one run or two, the files that were asked for, and the text to print. */
public final class Replay {
    /** The most levels a side in the book's CSV. */
    public static final int MAX_DEPTH = 1_000;

    private final Runner runner;
    private final Trader trader;
    private final Optional<OwnScript> script;
    private final Optional<PrintWriter> terminal;
    private final long bytes;

    /**
     * The market. One of all the files may be {@code -}, standard input.
     *
     * @param recording the order flow
     * @param seed the vendor's book file
     * @param away other markets' quotes
     * @param symbol the symbol to play, where a file has several
     */
    public record Inputs(Path recording, Optional<Path> seed, List<Path> away, Optional<String> symbol) {}

    /**
     * A strategy in a source file.
     *
     * @param file the file
     * @param instances makes a new strategy for each run
     */
    public record Source(Path file, Supplier<Strategy> instances) {}

    /**
     * The user's part in the market.
     *
     * @param orders a scenario with their orders, or with only the set-up if there is a strategy
     * @param strategy their strategy
     * @param orderLatency from them to the exchange
     * @param dataLatency from the exchange to them
     * @param without the amendments to switch off in a second run, if there is to be one
     */
    public record Trader(
            Optional<Path> orders,
            Optional<Source> strategy,
            Duration orderLatency,
            Duration dataLatency,
            Set<Amendment> without) {}

    /**
     * The files to write. All but the page are of the first run.
     *
     * @param book the book after each row
     * @param depth its levels a side, from 1 to {@link #MAX_DEPTH}
     * @param trades the engine's trades
     * @param queue each place that an own order has had
     * @param fills the user's fills
     * @param pnl the account over time
     * @param html the page
     */
    public record Targets(
            Optional<Path> book,
            int depth,
            Optional<Path> trades,
            Optional<Path> queue,
            Optional<Path> fills,
            Optional<Path> pnl,
            Optional<Path> html) {
        private Map<Outputs.Kind, Path> files() {
            Map<Outputs.Kind, Path> files = new EnumMap<>(Outputs.Kind.class);
            book.ifPresent(path -> files.put(Outputs.Kind.BOOK, path));
            trades.ifPresent(path -> files.put(Outputs.Kind.TRADES, path));
            queue.ifPresent(path -> files.put(Outputs.Kind.QUEUE, path));
            fills.ifPresent(path -> files.put(Outputs.Kind.FILLS, path));
            pnl.ifPresent(path -> files.put(Outputs.Kind.PNL, path));
            html.ifPresent(path -> files.put(Outputs.Kind.HTML, path));
            return files;
        }
    }

    private record Run(Report report, List<String> stories) {}

    private Replay(
            Runner runner, Trader trader, Optional<OwnScript> script, Optional<PrintWriter> terminal, long bytes) {
        this.runner = runner;
        this.trader = trader;
        this.script = script;
        this.terminal = terminal;
        this.bytes = bytes;
    }

    /**
     * Plays the recording, and returns the lines of the summary, of the results and of the orders' stories.
     *
     * @param terminal where to draw a progress bar, if anywhere
     * @throws BadInputException if a file cannot be used; then no output file is left
     */
    public static List<String> run(Inputs inputs, Trader trader, Targets targets, Optional<PrintWriter> terminal) {
        Settings plain = new Settings(
                inputs.recording(),
                inputs.seed(),
                inputs.away(),
                inputs.symbol(),
                SetUp.of(Rulebook.standard(), LocalTime.MIDNIGHT),
                Optional.empty(),
                Latency.constant(trader.orderLatency()),
                Latency.constant(trader.dataLatency()));
        List<Path> files = Streams.concat(
                        plain.files().stream(), trader.orders().stream(), trader.strategy().map(Source::file).stream())
                .toList();
        Runner.requireOneStandardInput(files);
        Optional<OwnScript> script = trader.orders().map(file -> read(file, inputs.symbol(), trader));
        Settings settings =
                script.map(own -> plain.with(own.setUp(), own.instrument())).orElse(plain);
        Optional<OwnScript> orders = script.filter(own -> trader.strategy().isEmpty());
        LongFunction<String> names = orders.isPresent() ? orders.get().names()::name : Long::toString;
        try (Runner runner = new Runner(settings, names);
                Outputs outputs = new Outputs(targets.files(), targets.depth(), names, files.toArray(Path[]::new))) {
            Replay replay = new Replay(
                    runner,
                    trader,
                    orders,
                    terminal,
                    inputs.recording().toFile().length());
            return replay.report(settings.setUp().rulebook(), outputs).stream()
                    .map(Text::printable)
                    .toList();
        } catch (RunawayException e) {
            throw new BadInputException(
                    TextInput.nameOf(trader.strategy().orElseThrow(() -> e).file()), String.valueOf(e.getMessage()));
        }
    }

    private static OwnScript read(Path file, Optional<String> symbol, Trader trader) {
        OwnScript script = OwnScript.read(file, symbol);
        if (trader.strategy().isPresent() && !script.commands().isEmpty()) {
            throw new BadInputException(
                    TextInput.nameOf(file), "it has orders, but beside --strategy it may give only the set-up");
        }
        try {
            Runner.without(script.setUp().rulebook(), trader.without());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(TextInput.nameOf(file), String.valueOf(e.getMessage()));
        }
        return script;
    }

    private List<String> report(Rulebook rulebook, Outputs outputs) {
        boolean once = trader.without().isEmpty();
        long start = System.nanoTime();
        Run first = play(rulebook, List.of(outputs), once);
        List<String> lines = new ArrayList<>(Summary.of(first.report(), System.nanoTime() - start));
        if (once) {
            outputs.commit(first.report(), List.of(new Page.Run("", first.report())));
            if (script.isPresent() || trader.strategy().isPresent()) {
                lines.addAll(Figure.lines(first.report()));
            }
            lines.addAll(first.stories());
            return lines;
        }
        Run second = play(Runner.without(rulebook, trader.without()), List.of(), true);
        SideBySide both = new SideBySide(first.report(), second.report(), trader.without());
        outputs.commit(first.report(), both.runs());
        lines.addAll(both.lines());
        if (script.isPresent()) {
            lines.addAll(List.of("", "With " + both.names() + ":"));
            lines.addAll(first.stories());
            lines.addAll(List.of("", "Without " + both.names() + ":"));
            lines.addAll(second.stories());
        }
        return lines;
    }

    private Run play(Rulebook rulebook, List<Observer> writers, boolean last) {
        try (ProgressBar progress = new ProgressBar(terminal, bytes)) {
            List<Observer> observers = new ArrayList<>(writers);
            terminal.ifPresent(unused -> observers.add(progress));
            if (script.isEmpty()) {
                Strategy strategy = trader.strategy()
                        .map(source -> source.instances().get())
                        .orElseGet(() -> new Strategy() {});
                return new Run(runner.run(rulebook, strategy, observers, last), List.of());
            }
            ScriptedOrders orders = new ScriptedOrders(script.get(), runner.span());
            Stories stories = new Stories(script.get().names()::name);
            observers.add(stories);
            Report report = runner.run(rulebook, orders, observers, last);
            return new Run(report, stories.lines(orders.unsent()));
        }
    }
}
