package org.nacre.replay.internal.run;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Command;
import org.nacre.model.view.PriceLevel;
import org.nacre.pricing.Fees;
import org.nacre.replay.Strategy;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.flow.Row;
import org.nacre.replay.flow.Shares;
import org.nacre.replay.internal.book.BookFile;
import org.nacre.replay.internal.book.Clock;
import org.nacre.replay.internal.book.RecordedBook;
import org.nacre.replay.internal.book.ReplayEngine;
import org.nacre.replay.internal.book.Tally;
import org.nacre.replay.internal.book.Tally.Count;
import org.nacre.scenario.SetUp;

/**
 * One run: the recording's rows, the away quotes, the strategy's commands, its news and its timers, in the order of their
 * times. At one instant the away quotes go first, then all the rows, then the news that arrives, then the commands that
 * arrive, then the timers. So no command lands between the executions of one recorded taker.
 */
public final class Simulation {
    /** An instant with more news than this is sent in parts, to keep memory bounded. */
    private static final int MAX_NEWS = 100_000;

    private final Sources sources;
    private final Clock clock;
    private final Strategy strategy;
    private final List<Observer> observers;
    private final Tally tally = new Tally();
    private final Valuation valuation = new Valuation();
    private final Timers timers = new Timers();
    private final InFlight<Command> commands;
    private final StrategyView view;
    private final News news;
    private final OwnOrders own;
    private final Reporter reporter;
    private final ReplayEngine engine;
    private final RecordedBook book;
    private final AwayMarket away;
    private final OrderEntry entry;
    private boolean whole = true;
    private boolean changed;
    private boolean pricesChanged;
    private boolean halted;
    private int fillsValued;

    /**
     * The open files of a run.
     *
     * @param recording the order flow, not yet read
     * @param bookFile the vendor's book file, if there is one
     * @param away the other markets
     */
    public record Sources(Recording recording, Optional<BookFile> bookFile, List<AwayFeed> away) {}

    /**
     * The exchange that a strategy meets.
     *
     * @param setUp its rulebook, ports and limits
     * @param instrument the one symbol
     * @param orderLatency from the strategy to the exchange
     * @param dataLatency from the exchange to the strategy
     */
    public record Conditions(SetUp setUp, Instrument instrument, Latency orderLatency, Latency dataLatency) {}

    /** Prepares a run that starts at the clock's time, which must not be after the first row's. */
    public Simulation(
            Sources sources, Conditions conditions, Clock clock, Strategy strategy, List<Observer> observers) {
        this.sources = sources;
        this.clock = clock;
        this.strategy = strategy;
        this.observers = observers;
        String symbol = conditions.instrument().symbol();
        commands = new InFlight<>(conditions.orderLatency(), clock);
        StrategyView market = new StrategyView(symbol, clock, commands, timers);
        view = market;
        news = new News(conditions.dataLatency(), clock, () -> strategy.onBook(market));
        own = new OwnOrders(clock);
        Fills fills = new Fills(Fees.of(conditions.setUp().rulebook().fees()), clock, own, valuation);
        reporter = new Reporter(clock, own, fills, news, strategy, view, observers);
        engine = new ReplayEngine(conditions.setUp(), conditions.instrument(), tally, reporter);
        book = new RecordedBook(sources.recording(), engine, clock, tally, reporter);
        away = new AwayMarket(sources.away());
        entry = new OrderEntry(symbol, engine, book, away, own, reporter);
        if (!news.isDelayed()) {
            view.readLive(book);
        }
    }

    /** Plays the recording to its end. */
    public Outcome run() {
        Recording recording = sources.recording();
        Row row = recording.first();
        long start = row.time();
        begin(row);
        boolean newInstant = true;
        while (row != null) {
            Row next = recording.next();
            if (newInstant) {
                beginInstant(row.time());
            }
            play(row, next);
            for (int i = 0; i < observers.size(); i++) {
                observers.get(i).rows(row.number(), next == null ? recording.rows() : next.number() - 1, book);
            }
            newInstant = next == null || next.time() != row.time() || news.collected() > MAX_NEWS;
            if (newInstant) {
                whole = row.isWhole() || next == null;
                endStep();
                runUntil(next == null ? clock.now() : max(clock.now(), next.time() - 1));
            }
            row = next;
        }
        strategy.onEnd(view);
        return finish(start);
    }

    private void begin(Row first) {
        observers.forEach(observer -> observer.rows(1, first.number() - 1, book));
        sources.bookFile().ifPresent(file -> book.startFrom(file, first));
        applyAway(clock.now());
        changed = false;
        endStep();
        while (news.nextArrival() <= clock.now()) {
            news.deliverNext();
        }
        strategy.onStart(view);
        runUntil(first.time() - 1);
    }

    private void beginInstant(long time) {
        if (away.nextTime() <= time) {
            clock.moveTo(time);
            applyAway(time);
        }
    }

    private void play(Row row, @Nullable Row next) {
        clock.moveToRow(row.number(), row.time());
        tally.add(Count.EVENTS);
        long before = reporter.changes;
        book.play(row, next);
        changed |= reporter.changes != before;
        own.measure(book, reporter);
    }

    /** Does all that is due up to and at a time, but the rows. */
    private void runUntil(long time) {
        int steps = 0;
        for (long next = nextTime(); next <= time; next = nextTime()) {
            steps = next > clock.now() ? 0 : steps + 1;
            if (steps > RunawayException.LIMIT) {
                throw new RunawayException("at " + view.time() + " a million steps have let no time pass");
            }
            clock.moveTo(next);
            if (away.nextTime() == next) {
                applyAway(next);
                endStep();
            } else if (news.nextArrival() == next) {
                news.deliverNext();
            } else if (commands.nextArrival() == next) {
                while (commands.nextArrival() == next) {
                    entry.submit(commands.receive());
                }
                endStep();
            } else {
                timers.runNext();
            }
        }
    }

    private long nextTime() {
        return min(min(away.nextTime(), news.nextArrival()), min(commands.nextArrival(), timers.nextTime()));
    }

    private void applyAway(long time) {
        if (away.advanceTo(time)) {
            BestPrices quote = away.quote();
            news.update(() -> view.learnAway(quote));
            changed = true;
            pricesChanged = true;
            entry.settle();
        }
    }

    /** Ends a step of the exchange: values the account, and sends the strategy what the step has brought. */
    private void endStep() {
        if (!own.isEmpty() || reporter.hasOrdersToReport()) {
            entry.settle();
            own.measure(book, reporter);
            reporter.reportOrders(engine);
        }
        if (book.isHalted() != halted) {
            boolean now = book.isHalted();
            halted = now;
            changed = true;
            news.update(() -> view.learnHalt(now));
        }
        if (whole && changed) {
            news.bookChanged();
            changed = false;
        }
        value();
        news.send();
    }

    private void value() {
        boolean moved = false;
        pricesChanged |= book.pricesChanged();
        if (whole && pricesChanged) {
            pricesChanged = false;
            moved = valuation.quote(clock.now(), best(Side.BUY), best(Side.SELL));
            for (AwayFeed feed : sources.away()) {
                feed.compareWith(book.recordedBest(Side.BUY));
            }
        }
        if (moved || valuation.count() > fillsValued) {
            fillsValued = valuation.count();
            for (int i = 0; i < observers.size(); i++) {
                observers.get(i).value(valuation);
            }
        }
    }

    private @Nullable Price best(Side side) {
        return Shares.better(side, book.recordedBest(side), away.quote().price(side));
    }

    private Outcome finish(long start) {
        Recording recording = sources.recording();
        valuation.markUntil(clock.now());
        tally.add(Count.OTHER_ROWS, recording.otherRows());
        List<String> warnings = new ArrayList<>(recording.warnings());
        warnings.addAll(sources.bookFile()
                .map(file -> file.warnings(recording.isWindowed()))
                .orElse(recording.isWindowed() ? List.of(BookFile.MAY_DRIFT) : List.of()));
        for (AwayFeed feed : sources.away()) {
            tally.add(Count.AWAY_QUOTES, feed.quotes());
            warnings.addAll(feed.finish(start, clock.now()));
        }
        return new Outcome(
                recording.format(),
                start,
                clock.now(),
                tally,
                BestPrices.of(top(Side.BUY), top(Side.SELL)),
                sources.away().stream()
                        .map(feed -> new Outcome.LastQuote(feed.name(), feed.lastTime(), feed.quote()))
                        .toList(),
                List.copyOf(warnings),
                valuation,
                reporter.counts,
                commands.size());
    }

    private @Nullable PriceLevel top(Side side) {
        return book.depth(side, 1).stream().findFirst().orElse(null);
    }
}
