package org.nacre.bench;

import static com.google.common.base.Preconditions.checkState;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.OrderMoved;

/** Whether the trading day and a wide options market cost only what they use. */
final class MarketScaling {
    private static final String SERIES = series(0);
    private static final int MANAGED = 10;

    private final Report report;
    private final int rounds;

    MarketScaling(Report report, int rounds) {
        this.report = report;
        this.rounds = rounds;
    }

    void run() {
        report.heading("The trading day");
        report.growth(
                "opening 100,000 queued orders against 10,000",
                Turns.compare(3 * rounds, () -> opening(10_000), () -> opening(100_000)),
                15);
        report.growth(
                "a clock move with 10,000 symbols against 10",
                Turns.compare(rounds, clockMoves(10), clockMoves(10_000)),
                2);
        report.heading("Options");
        report.atMost(
                "heap for 100,000 declared series, MB",
                Memory.megabytesOf(() -> options(100_000).build()),
                200,
                "");
        report.growth(
                "a command with 100,000 series declared against one",
                Turns.compare(rounds, optionOrders(1), optionOrders(100_000)),
                2);
        report.growth(
                "a quote that moves 10 managed orders among 100,000 against 100",
                Turns.compare(rounds, managed(100), managed(100_000)),
                2);
    }

    /** About half the orders reach the midpoint and meet; the rest are released to the book. */
    private static double opening(int queued) {
        Engine engine = NacreContestant.builder().startTime(LocalTime.of(9, 0)).build();
        SplittableRandom random = new SplittableRandom(queued);
        for (int i = 0; i < queued; i++) {
            Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
            engine.submit(NewOrder.limit(
                    i,
                    NacreContestant.SYMBOL,
                    side,
                    100L * random.nextInt(1, 11),
                    NacreContestant.price(random.nextInt(980, 1021))));
        }
        engine.submit(AwayQuote.of(NacreContestant.SYMBOL, NacreContestant.price(999), NacreContestant.price(1001)));
        long nanos = Turns.nanos(() -> engine.submit(MoveClock.to(LocalTime.of(9, 30))));
        checkState(engine.market(NacreContestant.SYMBOL).lastSale().isPresent(), "the opening made no trade");
        return (double) nanos;
    }

    private static DoubleSupplier clockMoves(int symbols) {
        Engine engine = options(symbols).build();
        return () -> {
            LocalTime now = engine.time();
            return Turns.nanosEach(
                    engine,
                    IntStream.range(0, 200_000)
                            .mapToObj(i -> MoveClock.to(now.plusNanos(i)))
                            .toList());
        };
    }

    private static DoubleSupplier optionOrders(int declared) {
        Engine engine = options(declared).build();
        List<Command> commands = new ArrayList<>();
        for (int i = 0; i < 100_000; i++) {
            commands.add(NewOrder.limit(i, SERIES, Side.BUY, 10, NacreContestant.price(200 + 5 * (i % 12))));
            commands.add(i % 8 == 0 ? NewOrder.market(-1, SERIES, Side.SELL, 10) : Cancel.of(i));
        }
        return () -> Turns.nanosEach(engine, commands);
    }

    /** The hard case: each retreat puts the managed orders back among the others, which came before and after them. */
    private static DoubleSupplier managed(int others) {
        long[] moves = {0};
        Engine engine = options(1)
                .onEvent(event -> moves[0] += event instanceof OrderMoved ? 1 : 0)
                .build();
        Price bid = NacreContestant.price(250);
        AwayQuote high = AwayQuote.of(SERIES, bid, NacreContestant.price(275));
        AwayQuote low = AwayQuote.of(SERIES, bid, NacreContestant.price(270));
        engine.submit(high);
        for (int i = 0; i < others + MANAGED; i++) {
            boolean managed = i % (others / MANAGED + 1) == others / MANAGED / 2;
            engine.submit(NewOrder.limit(i, SERIES, Side.BUY, 10, NacreContestant.price(managed ? 290 : 270)));
        }
        List<AwayQuote> quotes = IntStream.range(0, 20_000)
                .mapToObj(i -> i % 2 == 0 ? low : high)
                .toList();
        return () -> {
            moves[0] = 0;
            double nanos = Turns.nanosEach(engine, quotes);
            checkState(moves[0] == (long) MANAGED * quotes.size(), "the quotes moved %s orders", moves[0]);
            return nanos;
        };
    }

    private static Engine.Builder options(int declared) {
        Engine.Builder builder = Engine.builder();
        IntStream.range(0, declared).forEach(i -> builder.addInstrument(Instrument.option(series(i))));
        return builder;
    }

    private static String series(int number) {
        return String.format(Locale.ROOT, "XYZ   260821C%08d", 500 * (number + 1));
    }
}
