package org.nacre.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.model.Amendment;
import org.nacre.replay.internal.Replay;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code nacre replay}: recorded order flow through the engine. */
@Command(
        name = "replay",
        description = "Plays recorded order flow through the engine, and backtests your orders or your strategy on it.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  nacre replay examples/replay/mbo.csv --orders examples/replay/orders.nacre",
            "  nacre replay examples/replay/messages.csv --seed examples/replay/book.csv \\",
            "      --top-of-book top.csv --depth 5",
            "  nacre replay examples/market-making/flow.csv --latency 2ms \\",
            "      --strategy examples/market-making/MarketMaker.java \\",
            "      --away examples/market-making/away.csv --without SR-PEARL-2025-50"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand implements Callable<Integer> {
    private static final List<String> NEED_ORDERS = List.of("--queue", "--fills", "--pnl", "--without");

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "LOBSTER messages, Databento MBO as CSV or DBN, or Nasdaq ITCH 5.0; plain, gzip or zstd;"
                    + " or - for standard input.")
    private Path file;

    @Option(
            names = "--seed",
            paramLabel = "BOOK.csv",
            description = "The vendor's book file. Its first row gives the orders that rest at the start, and"
                    + " LOBSTER messages are corrected to every row of it.")
    private Optional<Path> seed;

    @Option(
            names = "--away",
            paramLabel = "FILE",
            description = "Other markets' quotes: a Databento top-of-book file, another venue's recording, or"
                    + " time,bid,offer CSV. It may be given more than once.")
    private List<Path> away = new ArrayList<>();

    @Option(
            names = "--orders",
            paramLabel = "MINE.nacre",
            description = "A scenario with your own timed orders, cancels and replaces.")
    private Optional<Path> orders;

    @Option(
            names = "--strategy",
            paramLabel = "My.java",
            description = "A source file with a class that implements org.nacre.replay.Strategy.")
    private Optional<Path> strategy;

    @Option(
            names = "--latency",
            paramLabel = "TIME",
            converter = Time.class,
            description = "The time each way between you and the exchange, such as 250us or 1.5ms. None by default.")
    private Duration latency = Duration.ZERO;

    @Option(
            names = "--order-latency",
            paramLabel = "TIME",
            converter = Time.class,
            description = "The time that your commands take, if it differs.")
    private Optional<Duration> orderLatency;

    @Option(
            names = "--data-latency",
            paramLabel = "TIME",
            converter = Time.class,
            description = "The time that market data and your orders' events take, if it differs.")
    private Optional<Duration> dataLatency;

    @Option(
            names = "--without",
            split = "\\s*,\\s*",
            splitSynopsisLabel = ",",
            paramLabel = "AMENDMENT",
            converter = DiffCommand.FileNumber.class,
            description = "Runs again without these amendments, and shows both results side by side:"
                    + " ${COMPLETION-CANDIDATES}.")
    private List<Amendment> without = new ArrayList<>();

    @Option(names = "--symbol", paramLabel = "SYMBOL", description = "The symbol to play, if a file has several.")
    private Optional<String> symbol;

    @Option(names = "--top-of-book", paramLabel = "OUT.csv", description = "Writes the book after each row.")
    private Optional<Path> book;

    @Option(
            names = "--depth",
            paramLabel = "N",
            description = "The levels a side in that file: 1 by default, at most " + Replay.MAX_DEPTH + ".")
    private Optional<Integer> depth;

    @Option(names = "--trades", paramLabel = "OUT.csv", description = "Writes the engine's trades.")
    private Optional<Path> trades;

    @Option(
            names = "--queue",
            paramLabel = "OUT.csv",
            description = "Writes the shares ahead of each own order, whenever they change.")
    private Optional<Path> queue;

    @Option(
            names = "--fills",
            paramLabel = "OUT.csv",
            description = "Writes your fills, each with its fee, mark-outs and rule.")
    private Optional<Path> fills;

    @Option(
            names = "--pnl",
            paramLabel = "OUT.csv",
            description = "Writes your position, cash and profit, whenever they change.")
    private Optional<Path> pnl;

    @Option(
            names = "--html",
            paramLabel = "OUT.html",
            description = "Writes one offline page with the price, your fills, your position and your profit.")
    private Optional<Path> html;

    @Override
    public Integer call() {
        int levels = depth.orElse(1);
        require(levels >= 1 && levels <= Replay.MAX_DEPTH, "--depth must be from 1 to " + Replay.MAX_DEPTH);
        require(depth.isEmpty() || book.isPresent(), "--depth needs --top-of-book, the file to write the levels to");
        for (String option : NEED_ORDERS) {
            require(
                    orders.isPresent()
                            || strategy.isPresent()
                            || !spec.commandLine().getParseResult().hasMatchedOption(option),
                    option + " needs --orders or --strategy, the orders to follow");
        }
        Optional<StrategyFile> compiled = strategy.map(StrategyFile::new);
        EnumSet<Amendment> amendments = EnumSet.noneOf(Amendment.class);
        amendments.addAll(without);
        Replay.Trader trader = new Replay.Trader(
                orders,
                compiled.map(source -> new Replay.Source(strategy.orElseThrow(), source::newStrategy)),
                orderLatency.orElse(latency),
                dataLatency.orElse(latency),
                amendments);
        try {
            Replay.run(
                            new Replay.Inputs(file, seed, away, symbol),
                            trader,
                            new Replay.Targets(book, levels, trades, queue, fills, pnl, html),
                            terminal())
                    .forEach(spec.commandLine().getOut()::println);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            Optional<BadInputException> blamed = compiled.flatMap(source -> source.blame(e));
            if (blamed.isPresent()) {
                throw blamed.get();
            }
            throw e;
        }
        return 0;
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }

    private static Optional<PrintWriter> terminal() {
        return Optional.ofNullable(System.console())
                .filter(ReplayCommand::isTerminal)
                .map(Console::writer);
    }

    /** Before Java 22 only a terminal has a console; from then on the console must be asked. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    /** Reads a length of time with its unit. */
    static final class Time implements ITypeConverter<Duration> {
        private static final Pattern FORM = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?) ?(ns|[u\u00b5\u03bc]s|ms|s)");
        private static final BigDecimal MOST =
                BigDecimal.valueOf(Duration.ofDays(1).toNanos());

        @Override
        public Duration convert(String typed) {
            Matcher parts = FORM.matcher(typed.equals("0") ? "0s" : typed);
            if (!parts.matches()) {
                throw new TypeConversionException(
                        Text.excerpt(typed) + " is not a time with its unit: ns, us, ms or s, as in 250us");
            }
            int decimals = switch (parts.group(2)) {
                case "ns" -> 0;
                case "ms" -> 6;
                case "s" -> 9;
                default -> 3;
            };
            BigDecimal nanos = new BigDecimal(parts.group(1)).movePointRight(decimals);
            if (nanos.stripTrailingZeros().scale() > 0 || nanos.compareTo(MOST) > 0) {
                throw new TypeConversionException(Text.excerpt(typed) + " is not in whole nanoseconds, up to a day");
            }
            return Duration.ofNanos(nanos.longValueExact());
        }
    }
}
