package org.nacre.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.lang.Math.min;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.nacre.engine.Engine;
import org.nacre.model.Instructions;
import org.nacre.model.Side;
import org.nacre.model.Sliding;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.OrderMoved;

/** Whether a command's cost, and the memory, stay in bounds as one book grows. */
final class BookScaling {
    private static final int MILLION = 1_000_000;

    private final Report report;
    private final int rounds;

    BookScaling(Report report, int rounds) {
        this.report = report;
        this.rounds = rounds;
    }

    void run() {
        report.heading("One large book");
        report.atMost(
                "heap for 1,000,000 resting orders, MB",
                Memory.megabytesOf(() -> entered(restingOrders(MILLION))),
                200,
                "");
        report.growth(
                "a command of tight, above 1,000,000 resting orders against 100,000",
                Turns.compare(rounds, tightAbove(100_000), tightAbove(MILLION)),
                2);
        report.growth(
                "a command at any depth, 1,000,000 resting orders against 100,000",
                Turns.compare(rounds, anywhere(100_000, 1_000), anywhere(MILLION, 1_000)),
                2);
        report.growth(
                "a command at any depth, 100,000 levels against 10,000",
                Turns.compare(rounds, anywhere(200_000, 10_000), anywhere(200_000, 100_000)),
                2);
        report.growth(
                "an away quote that moves none of 100,000 orders against 1,000",
                Turns.compare(rounds, idleQuotes(1_000), idleQuotes(100_000)),
                2);
        List<NewOrder> orders = restingOrders(MILLION);
        Engine full = entered(orders);
        report.growth(
                "saving and restoring 1,000,000 orders against entering them",
                Turns.compare(min(rounds, 3), () -> (double) Turns.nanos(() -> entered(orders)), () ->
                        (double) Turns.nanos(() -> saveAndRestore(full))),
                10);
    }

    /** Orders from a dollar off the middle outward, on 2,000 levels, with ids that no workload uses. */
    private static List<NewOrder> restingOrders(int count) {
        SplittableRandom random = new SplittableRandom(count);
        return IntStream.range(0, count)
                .mapToObj(
                        i -> order(1_000_000_000L + i, i % 2 == 0 ? Side.BUY : Side.SELL, 200 + random.nextInt(1_000)))
                .toList();
    }

    private static NewOrder order(long id, Side side, int ticksOut) {
        int cents = Workloads.MIDDLE_CENTS + (side == Side.BUY ? -ticksOut : ticksOut);
        return NewOrder.limit(id, NacreContestant.SYMBOL, side, 100, NacreContestant.price(cents));
    }

    private static Engine entered(List<NewOrder> orders) {
        Engine engine = NacreContestant.builder().build();
        orders.forEach(engine::submit);
        return engine;
    }

    private DoubleSupplier tightAbove(int resting) {
        return slices(entered(restingOrders(resting)), Workloads.tight(commands()));
    }

    private DoubleSupplier anywhere(int resting, int levels) {
        Flow flow = Workloads.generate("deep", commands(), resting, random -> random.nextInt(levels / 2));
        return slices(NacreContestant.builder().build(), flow);
    }

    private int commands() {
        return 2 * rounds * 100_000;
    }

    /** Each round plays the next part of the flow. */
    private DoubleSupplier slices(Engine engine, Flow flow) {
        List<Command> commands = IntStream.range(0, flow.length)
                .mapToObj(i -> NacreContestant.command(flow, i))
                .toList();
        commands.subList(0, flow.warmUp).forEach(engine::submit);
        Iterator<List<Command>> parts = Lists.partition(
                        commands.subList(flow.warmUp, commands.size()), flow.timed() / (2 * rounds))
                .iterator();
        System.gc();
        return () -> Turns.nanosEach(engine, parts.next());
    }

    /** Buys that are pegged, slid against the away offer or hidden. The away bid moves, which concerns none of them. */
    private static DoubleSupplier idleQuotes(int resting) {
        long[] moves = {0};
        Engine engine = NacreContestant.builder()
                .onEvent(event -> moves[0] += event instanceof OrderMoved ? 1 : 0)
                .build();
        List<Command> quotes = IntStream.range(0, 100_000)
                .<Command>mapToObj(i -> AwayQuote.of(
                        NacreContestant.SYMBOL,
                        NacreContestant.price(Workloads.MIDDLE_CENTS - 2 - i % 3),
                        NacreContestant.price(Workloads.MIDDLE_CENTS + 1)))
                .toList();
        engine.submit(quotes.get(0));
        List<Instructions> kinds =
                List.of(Instructions.slide(Sliding.MULTIPLE), Instructions.midpointPeg(), Instructions.hidden());
        for (int i = 0; i < resting; i++) {
            engine.submit(order(i, Side.BUY, i % 3 == 0 ? -5 : i % 40 - 10).with(kinds.get(i % 3)));
        }
        return () -> {
            double nanos = Turns.nanosEach(engine, quotes);
            checkState(moves[0] == 0, "the idle quotes moved %s orders", moves[0]);
            return nanos;
        };
    }

    private static void saveAndRestore(Engine engine) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            engine.snapshot(bytes);
            Engine.builder().restore(new ByteArrayInputStream(bytes.toByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
