package org.nacre.replay;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nacre.model.Amendment;
import org.nacre.model.Instrument;
import org.nacre.model.Port;
import org.nacre.model.Rulebook;
import org.nacre.replay.internal.Backtests;
import org.nacre.replay.internal.Settings;
import org.nacre.replay.internal.run.Latency;
import org.nacre.scenario.SetUp;

/**
 * Runs a {@link Strategy} against a recording of one stock's order flow. The recorded orders rest in the engine's book
 * just as they were recorded, and the strategy's orders meet them under the exchange's rules.
 *
 * <pre>{@code
 * Result result = Backtest.of(Path.of("xyz.mbo.dbn.zst"))
 *         .addAway(Path.of("quotes.csv"))
 *         .orderLatency(Duration.ofMillis(1))
 *         .run(new MyStrategy());
 * }</pre>
 *
 * <p>Each setter changes this backtest and returns it, and it can be run any number of times. A run is deterministic,
 * and streams its files, so it needs memory only for the book and the fills. The recording does not react to the
 * strategy, so results are most credible for small orders.
 */
public final class Backtest {
    private final Path recording;
    private final List<Path> away = new ArrayList<>();
    private final List<Port> ports = new ArrayList<>();
    private Optional<Path> seed = Optional.empty();
    private Optional<String> symbol = Optional.empty();
    private Optional<Instrument> instrument = Optional.empty();
    private Rulebook rulebook = Rulebook.standard();
    private Latency orderLatency = Latency.NONE;
    private Latency dataLatency = Latency.NONE;

    private Backtest(Path recording) {
        this.recording = requireNonNull(recording, "recording");
    }

    /**
     * Returns a backtest with the standard rulebook, no away market and no latency.
     *
     * @param recording LOBSTER messages, Databento MBO as CSV or DBN, or Nasdaq ITCH 5.0; plain, gzip or zstd
     */
    public static Backtest of(Path recording) {
        return new Backtest(recording);
    }

    /**
     * Sets the vendor's book file, whose first row gives the orders that rest at the start. With LOBSTER messages, pass
     * the whole file: the book is then corrected to every row of it.
     */
    public Backtest seed(Path bookFile) {
        seed = Optional.of(bookFile);
        return this;
    }

    /**
     * Adds other markets' quotes, which the strategy's orders must then respect. The best of all such files counts.
     *
     * @param file a Databento top-of-book file, another venue's recording, or a CSV file of {@code time,bid,offer}
     */
    public Backtest addAway(Path file) {
        away.add(requireNonNull(file, "file"));
        return this;
    }

    /** Chooses the symbol, or the vendor's instrument id, to play from files that have several. */
    public Backtest symbol(String symbol) {
        this.symbol = Optional.of(symbol);
        return this;
    }

    /**
     * Gives the stock a prior close or another round lot. Its symbol is the one played, unless {@link #symbol} is set.
     *
     * @throws IllegalArgumentException if it is an option
     */
    public Backtest instrument(Instrument instrument) {
        checkArgument(!instrument.isOption(), "%s is an option, but a backtest is of an equity", instrument.symbol());
        this.instrument = Optional.of(instrument);
        return this;
    }

    /** Sets the fees, the risk defaults and the amendments. Its trading hours are not used. */
    public Backtest rulebook(Rulebook rulebook) {
        this.rulebook = requireNonNull(rulebook, "rulebook");
        return this;
    }

    /** Declares a port, for orders that name one: for example to be a Retail Order, or to have a size limit. */
    public Backtest addPort(Port port) {
        ports.add(requireNonNull(port, "port"));
        return this;
    }

    /**
     * Sets how long an order, replace or cancel takes to reach the exchange.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Backtest orderLatency(Duration latency) {
        orderLatency = Latency.constant(latency);
        return this;
    }

    /** Sets that latency for each command, from the time at which it is sent. No command overtakes an earlier one. */
    public Backtest orderLatency(Function<LocalDateTime, Duration> latency) {
        orderLatency = Latency.of(latency);
        return this;
    }

    /**
     * Sets how long news takes to reach the strategy: the book, trades and quotes, and its own orders' events and fills.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Backtest dataLatency(Duration latency) {
        dataLatency = Latency.constant(latency);
        return this;
    }

    /** Sets that latency for each batch of news, from the time at which it happens. No batch overtakes an earlier one. */
    public Backtest dataLatency(Function<LocalDateTime, Duration> latency) {
        dataLatency = Latency.of(latency);
        return this;
    }

    /**
     * Plays the recording from its first row to its last.
     *
     * @throws IllegalArgumentException with the file, the place in it and the cause, if a file cannot be used; or if a
     *     latency function returns a negative time
     * @throws IllegalStateException if the strategy goes round in a loop that lets no time pass
     */
    public Result run(Strategy strategy) {
        return Backtests.run(settings(), requireNonNull(strategy, "strategy"));
    }

    /**
     * Shows what amendments are worth to a strategy, by running it twice: under the rulebook, and under the rulebook
     * without them.
     *
     * @param strategy makes a new strategy for each run
     * @throws IllegalArgumentException if the rulebook already lacks one of them, and as {@link #run} does
     */
    public Comparison compare(Supplier<? extends Strategy> strategy, Amendment amendment, Amendment... more) {
        return Backtests.compare(settings(), strategy, EnumSet.copyOf(Lists.asList(amendment, more)));
    }

    private Settings settings() {
        SetUp setUp = new SetUp(rulebook, LocalTime.MIDNIGHT, List.of(), ports, List.of());
        return new Settings(recording, seed, List.copyOf(away), symbol, setUp, instrument, orderLatency, dataLatency);
    }
}
