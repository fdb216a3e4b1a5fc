package org.nacre.bench;

import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nacre.engine.Engine;
import org.nacre.model.Instructions;
import org.nacre.model.Port;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.Halt;
import org.nacre.model.command.MassCancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Resume;

/** Books on which a command could cost as much as the orders that it does not concern. Linear work takes ten times as long. */
final class HardBooks {
    private static final String SMALL = "SMALL";
    private static final int MOST_GROWTH = 20;
    private static final Command QUOTE =
            AwayQuote.of(NacreContestant.SYMBOL, NacreContestant.price(9_990), NacreContestant.price(10_010));

    private final Report report;
    private final int rounds;

    /** Builds a book of some size, and returns the commands to time. */
    private interface Case {
        List<Command> prepare(Engine engine, int size);
    }

    HardBooks(Report report, int rounds) {
        this.report = report;
        this.rounds = rounds;
    }

    void run() {
        report.heading("Hard books: 10,000 orders and commands against 1,000");
        measure("cancels among minimum quantity orders", HardBooks::cancelsAmongMinimums);
        measure("a resume with minimum quantity orders", HardBooks::resumeWithMinimums);
        measure("small orders that pass minimum quantity orders", HardBooks::takersPastMinimums);
        measure("plain orders beside pegs that each have their own offset", HardBooks::besideOffsets);
        measure("mass cancels beside another member's orders", HardBooks::massCancels);
        measure("routing times beside orders that are not routed", HardBooks::routingTimes);
        measure("fill-or-kill orders too large for a book of many levels", HardBooks::fillOrKill);
    }

    private void measure(String name, Case each) {
        report.growth(
                name, Turns.compare(3 * rounds, () -> nanos(each, 1_000), () -> nanos(each, 10_000)), MOST_GROWTH);
    }

    private static double nanos(Case each, int size) {
        Engine engine = NacreContestant.builder().addPort(Port.of(SMALL)).build();
        engine.submit(QUOTE);
        List<Command> timed = each.prepare(engine, size);
        return (double) Turns.nanos(() -> timed.forEach(engine::submit));
    }

    /** Buys that need 1,000 shares at once are locked with small sells, which are cancelled one by one. */
    private static List<Command> cancelsAmongMinimums(Engine engine, int size) {
        for (int id = 0; id < size; id++) {
            engine.submit(block(id));
            engine.submit(order(size + id, SELL, 100, 9_900).with(Instructions.midpointPeg()));
        }
        return LongStream.range(size, 2L * size).<Command>mapToObj(Cancel::of).toList();
    }

    /** The same book is halted, and sells that meet the minimum join its queue. */
    private static List<Command> resumeWithMinimums(Engine engine, int size) {
        cancelsAmongMinimums(engine, size);
        engine.submit(Halt.regulatory(NacreContestant.SYMBOL));
        for (int id = 0; id < size / 2; id++) {
            engine.submit(order(2L * size + id, SELL, 1_000, 10_000)
                    .with(Instructions.hidden())
                    .with(Instructions.minimum(1_000)));
        }
        engine.submit(QUOTE);
        return List.of(Resume.of(NacreContestant.SYMBOL));
    }

    private static List<Command> takersPastMinimums(Engine engine, int size) {
        IntStream.range(0, size).forEach(id -> engine.submit(block(id)));
        return repeated(size, order(size, SELL, 100, 9_995).with(Instructions.ioc()));
    }

    private static List<Command> besideOffsets(Engine engine, int size) {
        for (int id = 0; id < size; id++) {
            engine.submit(order(id, BUY, 100, 10_000)
                    .with(Instructions.primaryPeg())
                    .with(Instructions.offset(NacreContestant.price(-id))));
        }
        return repeated(size, order(size, SELL, 100, 10_020), Cancel.of(size));
    }

    private static List<Command> massCancels(Engine engine, int size) {
        IntStream.range(0, size).forEach(id -> engine.submit(order(id, BUY, 100, 9_900)));
        return repeated(
                size, order(size, SELL, 100, 10_020).withPort(SMALL), MassCancel.of(SMALL, MassCancel.Action.CANCEL));
    }

    /** Each regulatory halt is a routing time. The first moves the orders to the queue, and is not timed. */
    private static List<Command> routingTimes(Engine engine, int size) {
        IntStream.range(0, size).forEach(id -> engine.submit(order(id, BUY, 100, 9_900)));
        engine.submit(Halt.regulatory(NacreContestant.SYMBOL));
        return repeated(size, Halt.regulatory(NacreContestant.SYMBOL));
    }

    private static List<Command> fillOrKill(Engine engine, int size) {
        engine.submit(AwayQuote.none(NacreContestant.SYMBOL));
        IntStream.range(0, size).forEach(id -> engine.submit(order(id, SELL, 100, 1_000_000 + id)));
        return repeated(
                size, order(size, BUY, 100L * size + 1, 1_000_000 + size).with(Instructions.fok()));
    }

    private static List<Command> repeated(int times, Command... commands) {
        return Collections.nCopies(times, List.of(commands)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static NewOrder block(long id) {
        return order(id, BUY, 1_000, 10_100).with(Instructions.midpointPeg()).with(Instructions.minimum(1_000));
    }

    private static NewOrder order(long id, Side side, long quantity, long cents) {
        return NewOrder.limit(id, NacreContestant.SYMBOL, side, quantity, NacreContestant.price(cents));
    }
}
