package org.nacre.replay;

import com.google.common.collect.Streams;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nacre.model.Instrument;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.flow.Row;
import org.nacre.replay.flow.Seed;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;
import org.nacre.scenario.io.TextInput;

/** Plays a recording through the engine from its first row to its last, in as much memory as its book takes. */
public final class Replay {
    /** The most levels a side in the book's CSV. */
    public static final int MAX_DEPTH = 1_000;

    private static final Pattern LOBSTER_NAME = Pattern.compile("([A-Z][A-Z.]*)_\\d{4}-\\d\\d-\\d\\d_.*");

    private Replay() {}

    /**
     * What to play. One of the files may be {@code -}, standard input.
     *
     * @param recording LOBSTER messages or Databento MBO
     * @param seed the vendor's book file, whose first row is the book after the recording's first
     * @param orders a scenario with the user's own orders
     * @param symbol the symbol to play, where a file has several
     */
    public record Inputs(Path recording, Optional<Path> seed, Optional<Path> orders, Optional<String> symbol) {
        Path[] files() {
            return Streams.concat(Stream.of(recording), seed.stream(), orders.stream())
                    .toArray(Path[]::new);
        }
    }

    /**
     * The CSV files to write.
     *
     * @param book the book after each row
     * @param depth its levels a side, from 1 to {@link #MAX_DEPTH}
     * @param trades the engine's trades
     * @param queue each place that an own order has had
     */
    public record Targets(Optional<Path> book, int depth, Optional<Path> trades, Optional<Path> queue) {}

    /**
     * Plays the recording, and returns the lines of the summary and of the report on own orders.
     *
     * @param terminal where to draw a progress bar, if anywhere
     * @throws BadInputException if a file cannot be used; then no output file is left
     */
    public static List<String> run(Inputs inputs, Targets targets, Optional<PrintWriter> terminal) {
        if (Stream.of(inputs.files()).filter(TextInput::isStandardInput).count() > 1) {
            throw new BadInputException("-", "only one file can come from standard input");
        }
        OwnScript script = inputs.orders()
                .map(file -> OwnScript.read(file, inputs.symbol()))
                .orElseGet(OwnScript::none);
        Optional<Seed> seed = inputs.seed().map(Seed::read);
        Optional<String> ownSymbol = script.instrument().map(Instrument::symbol);
        try (Recording recording = Recording.open(inputs.recording(), inputs.symbol(), ownSymbol);
                Outputs outputs = new Outputs(targets, inputs.files());
                ProgressBar progress =
                        new ProgressBar(terminal, inputs.recording().toFile().length())) {
            String named = symbolInName(inputs.recording());
            Supplier<String> symbol = () -> recording.symbol().orElse(named);
            Tally tally = new Tally();
            Player player = new Player(script, symbol, recording.isWindowed(), outputs, tally);

            long start = System.nanoTime();
            for (Row row = recording.next(); row != null; row = recording.next()) {
                if (row.number() - recording.otherRows() > tally.rows) {
                    play(row, seed, player, tally);
                }
                if (player.book().size() > RecordedBook.MAX_ORDERS) {
                    throw recording.error(
                            "the book has more than " + Summary.count(RecordedBook.MAX_ORDERS, "resting order"));
                }
                outputs.book(row.number(), player.book());
                progress.update(row.number(), recording.bytesRead());
            }
            List<String> own = player.finish(recording.time());
            outputs.commit();

            List<String> lines = new ArrayList<>();
            lines.add(TextInput.nameOf(inputs.recording()) + ": " + recording.format()
                    + (symbol.get().isEmpty() ? "" : " of " + symbol.get()) + ", until "
                    + new Moment(0, recording.time()).clock() + " Eastern");
            lines.addAll(Summary.of(tally, recording.otherRows(), System.nanoTime() - start));
            lines.addAll(own);
            return lines.stream().map(Text::printable).toList();
        }
    }

    private static void play(Row row, Optional<Seed> seed, Player player, Tally tally) {
        if (tally.rows++ == 0) {
            seed.ifPresent(book -> book.before(row).forEach(player.book()::seed));
        }
        player.play(row);
    }

    /** LOBSTER's rows have no symbol, but the names of its files begin with one. */
    private static String symbolInName(Path file) {
        Matcher name = LOBSTER_NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() ? name.group(1) : "";
    }
}
