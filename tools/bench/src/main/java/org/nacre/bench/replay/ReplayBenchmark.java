package org.nacre.bench.replay;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.io.Closer;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.nacre.engine.Engine;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Trade;
import org.nacre.replay.Backtest;
import org.nacre.replay.Market;
import org.nacre.replay.RecordedTrade;
import org.nacre.replay.Strategy;
import org.nacre.replay.flow.DataFile;
import org.nacre.replay.flow.Input;
import org.nacre.replay.flow.Message;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.flow.Row;
import org.nacre.replay.flow.WantedSymbol;

/**
 * What a backtest costs beyond its parts. A replay of DBN takes turns with the engine alone on the same orders, and a
 * replay of CSV with only parsing that file. Every contestant must report the same shares traded.
 */
public final class ReplayBenchmark {
    private static final String SYMBOL = "XYZ";
    private static final Instructions IOC = Instructions.ioc();
    private static final int WARM_UP_ROUNDS = 4;
    private static final int HEAP_SAMPLES = 5;

    private ReplayBenchmark() {}

    /** It hears of every change and trade, and never trades. */
    private static class Idle implements Strategy {
        long shares;
        long books;

        @Override
        public void onBook(Market market) {
            books++;
        }

        @Override
        public void onTrade(Market market, RecordedTrade trade) {
            shares += trade.quantity();
        }
    }

    /** Measures and prints: in about 15 seconds if {@code quick}, else in 50. */
    public static void run(PrintStream out, boolean quick) {
        int count = quick ? 1_000_000 : 3_000_000;
        int rounds = quick ? 5 : 11;
        try (Closer closer = Closer.create()) {
            Path folder = Files.createTempDirectory("nacre-bench-");
            closer.register(() -> MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE));
            InventedOrders orders = new InventedOrders(count);
            Path dbn = VendorFiles.dbn(orders, count, folder.resolve("all.dbn"));
            Path tenth = VendorFiles.dbn(orders, count / 10, folder.resolve("tenth.dbn"));
            Path csv = VendorFiles.csv(orders, count / 4, folder.resolve("quarter.csv"));

            out.printf("  %-36s  %12s  %12s  %6s  %5s%n", "orders a second", "replay", "peer", "ratio", "aim");
            race(out, "DBN, beside the engine alone", count, rounds, () -> replay(dbn), () -> engine(orders), 1 / 3.0);
            race(out, "CSV, beside only parsing it", count / 4, rounds, () -> replay(csv), () -> parse(csv), 0.5);
            try {
                out.printf(
                        Locale.ROOT,
                        "  most heap in use: %.2f MB for %,d orders, and %.2f MB for %,d%n",
                        heap(tenth, count / 10) / 1e6,
                        count / 10,
                        heap(dbn, count) / 1e6,
                        count);
            } finally {
                // Freed during a measurement, the orders would be counted as the replay's.
                Reference.reachabilityFence(orders);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void race(
            PrintStream out, String name, int orders, int rounds, LongSupplier replay, LongSupplier peer, double aim) {
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        double[] ratios = new double[rounds];
        for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
            long start = System.nanoTime();
            long shares = replay.getAsLong();
            long middle = System.nanoTime();
            long peersShares = peer.getAsLong();
            long end = System.nanoTime();
            checkState(
                    shares > 0 && shares == peersShares, "%s: %s shares traded, against %s", name, shares, peersShares);
            if (round >= 0) {
                ours[round] = orders * 1e9 / (middle - start);
                theirs[round] = orders * 1e9 / (end - middle);
                ratios[round] = ours[round] / theirs[round];
            }
        }
        out.printf(
                Locale.ROOT,
                "  %-36s  %,12.0f  %,12.0f  %6.2f  %5.2f%n",
                name,
                Quantiles.median().compute(ours),
                Quantiles.median().compute(theirs),
                Quantiles.median().compute(ratios),
                aim);
    }

    private static long replay(Path file) {
        Idle strategy = new Idle();
        Backtest.of(file).run(strategy);
        checkState(strategy.books > 0, "the strategy was not called");
        return strategy.shares;
    }

    /** Commands are built as they are sent, as the replay must build them, and an execution is its taker's order. */
    private static long engine(InventedOrders orders) {
        long[] shares = new long[1];
        Engine engine = Engine.builder()
                .addInstrument(Instrument.equity(SYMBOL))
                .onEvent(event -> shares[0] += event instanceof Trade trade ? trade.quantity() : 0)
                .build();
        for (int i = 0; i < orders.count(); i++) {
            if (orders.action[i] == InventedOrders.CANCEL) {
                engine.submit(Cancel.of(orders.id[i]));
                continue;
            }
            Side side = orders.buy[i] ? Side.BUY : Side.SELL;
            Price price = Price.ofMicros(orders.cents[i] * 10_000L);
            engine.submit(
                    orders.action[i] == InventedOrders.ADD
                            ? NewOrder.limit(orders.id[i], SYMBOL, side, orders.size[i], price)
                            : NewOrder.limit(0, SYMBOL, side.opposite(), orders.size[i], price)
                                    .with(IOC));
        }
        return shares[0];
    }

    private static long parse(Path file) {
        long shares = 0;
        try (Input input = new Input(file);
                DataFile data = DataFile.open(input)) {
            Recording recording = data.recording(WantedSymbol.ANY);
            for (Row row = recording.first(); row != null; row = recording.next()) {
                for (Message message : row.messages()) {
                    shares += message.kind() == Message.Kind.EXECUTE ? message.size() : 0;
                }
            }
        }
        return shares;
    }

    /** Returns the most bytes that a replay holds after a full collection, at even steps up to its end. */
    private static long heap(Path file, int orders) {
        long[] most = new long[1];
        Backtest.of(file).run(new Idle() {
            @Override
            public void onStart(Market market) {
                for (int sample = 1; sample <= HEAP_SAMPLES; sample++) {
                    Duration delay = Duration.ofNanos((orders - 1L) * sample / HEAP_SAMPLES * VendorFiles.NANOS_A_STEP);
                    market.after(delay, () -> most[0] = Math.max(most[0], heapInUse()));
                }
            }
        });
        return most[0] - heapInUse();
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
    }
}
