package org.nacre.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.nacre.replay.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nacre replay}: recorded order flow through the engine. */
@Command(
        name = "replay",
        description = "Plays recorded order flow through the engine, with or without your own orders.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  nacre replay examples/replay/mbo.csv --orders examples/replay/orders.nacre",
            "  nacre replay examples/replay/messages.csv --seed examples/replay/book.csv \\",
            "      --top-of-book top.csv --depth 5"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "LOBSTER messages or Databento MBO CSV, plain or gzip, or - for standard input.")
    private Path file;

    @Option(
            names = "--seed",
            paramLabel = "BOOK.csv",
            description = "The vendor's book file, whose first row gives the orders that rest at the start.")
    private Optional<Path> seed;

    @Option(
            names = "--orders",
            paramLabel = "MINE.nacre",
            description = "A scenario with your own timed orders, cancels and replaces.")
    private Optional<Path> orders;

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

    @Override
    public Integer call() {
        int levels = depth.orElse(1);
        require(levels >= 1 && levels <= Replay.MAX_DEPTH, "--depth must be from 1 to " + Replay.MAX_DEPTH);
        require(depth.isEmpty() || book.isPresent(), "--depth needs --top-of-book, the file to write the levels to");
        require(queue.isEmpty() || orders.isPresent(), "--queue needs --orders, the orders to follow");
        Replay.run(
                        new Replay.Inputs(file, seed, orders, symbol),
                        new Replay.Targets(book, levels, trades, queue),
                        terminal())
                .forEach(spec.commandLine().getOut()::println);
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
}
