package org.nacre.replay.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Amendment;
import org.nacre.model.Instrument;
import org.nacre.model.Rulebook;
import org.nacre.replay.Strategy;
import org.nacre.replay.flow.DataFile;
import org.nacre.replay.flow.Input;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.flow.WantedSymbol;
import org.nacre.replay.internal.book.BookFile;
import org.nacre.replay.internal.book.Clock;
import org.nacre.replay.internal.report.Report;
import org.nacre.replay.internal.run.AwayFeed;
import org.nacre.replay.internal.run.Observer;
import org.nacre.replay.internal.run.ScriptedOrders;
import org.nacre.replay.internal.run.Simulation;
import org.nacre.replay.internal.run.Span;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/** Opens the files of a replay, and runs strategies on them, one after another. */
final class Runner implements AutoCloseable {
    private final Settings settings;
    private final LongFunction<String> names;
    private final WantedSymbol wanted;
    private final Input recording;
    private final Optional<Input> seed;
    private final List<Input> away;
    private @Nullable Span span;

    /** @param names what to call the user's orders */
    Runner(Settings settings, LongFunction<String> names) {
        this.settings = settings;
        this.names = names;
        requireOneStandardInput(settings.files());
        wanted = settings.symbol()
                .map(WantedSymbol::given)
                .orElseGet(() -> WantedSymbol.ifNamed(settings.instrument().map(Instrument::symbol)));
        recording = new Input(settings.recording());
        seed = settings.seed().map(Input::new);
        away = settings.away().stream().map(Input::new).toList();
    }

    static void requireOneStandardInput(List<Path> files) {
        if (files.stream().filter(TextInput::isStandardInput).count() > 1) {
            throw new BadInputException("-", "only one file can come from standard input");
        }
    }

    /**
     * Returns a rulebook less some amendments.
     *
     * @throws IllegalArgumentException if it already lacks one, so that there would be nothing to compare
     */
    static Rulebook without(Rulebook rulebook, Set<Amendment> amendments) {
        Rulebook less = rulebook;
        for (Amendment amendment : amendments) {
            checkArgument(
                    rulebook.has(amendment), "the rules already lack %s, so there is nothing to compare", amendment);
            less = less.without(amendment);
        }
        return less;
    }

    Span span() {
        if (span == null) {
            span = new Span(recording, wanted);
        }
        return span;
    }

    /** @param last whether no run will follow, so that what comes from a pipe need not be kept */
    Report run(Rulebook rulebook, Strategy strategy, List<Observer> observers, boolean last) {
        Span known = span();
        Instrument instrument = settings.instrument().orElseGet(() -> instrumentOf(known.symbol()));
        List<DataFile> open = new ArrayList<>();
        try {
            // Another market may number its instruments differently, so only the user's own choice of one is kept.
            WantedSymbol elsewhere =
                    new WantedSymbol(known.instrument().name(), wanted.number().filter(Runner::isId));
            List<AwayFeed> feeds = new ArrayList<>();
            for (Input input : away) {
                feeds.add(AwayFeed.open(open(input, last, open), elsewhere, instrument.roundLot(), known));
            }
            Optional<BookFile> bookFile = seed.map(input -> new BookFile(open(input, last, open), known.instrument()));
            Recording rows = open(recording, last, open).recording(wanted);

            long start = strategy instanceof ScriptedOrders script ? script.nextTime() : Long.MAX_VALUE;
            Clock clock = new Clock(known.day(), Math.min(start, known.start()));
            observers.forEach(observer -> observer.start(known.symbol(), clock, rows));
            Simulation simulation = new Simulation(
                    new Simulation.Sources(rows, bookFile, feeds),
                    new Simulation.Conditions(
                            settings.setUp().withRulebook(rulebook),
                            instrument,
                            settings.orderLatency(),
                            settings.dataLatency()),
                    clock,
                    strategy,
                    observers);
            return new Report(recording.name(), known.symbol(), simulation.run(), names, settings.files());
        } finally {
            open.forEach(DataFile::close);
        }
    }

    @Override
    public void close() {
        recording.close();
        seed.ifPresent(Input::close);
        away.forEach(Input::close);
    }

    private static DataFile open(Input input, boolean last, List<DataFile> open) {
        if (last) {
            input.beginLastReading();
        }
        DataFile file = DataFile.open(input);
        open.add(file);
        return file;
    }

    private static boolean isId(String symbol) {
        return symbol.matches("\\d+");
    }

    /** The engine needs a name even if the recording has none, or one that it would refuse. */
    private static Instrument instrumentOf(String symbol) {
        try {
            return Instrument.equity(symbol);
        } catch (IllegalArgumentException e) {
            return Instrument.equity("RECORDED");
        }
    }
}
