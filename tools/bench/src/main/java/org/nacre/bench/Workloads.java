package org.nacre.bench;

import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.nacre.model.Rulebook;

/** The plain workloads: 45% adds, 42% cancels, 8% price changes and 5% marketable IOCs, from a fixed seed. */
final class Workloads {
    static final int MIDDLE_CENTS = 100_000;

    private static final int RESTING = 3_000;
    private static final long SEED = 2614;

    private Workloads() {}

    static Flow tight(int commands) {
        return generate("tight", commands, RESTING, random -> (int) (8 * random.nextExponential()));
    }

    static Flow wide(int commands) {
        return generate("wide", commands, RESTING, random -> (int) (200 * random.nextExponential()));
    }

    /** The same mix on a book of any size. Cancels and price changes fall evenly on all its orders. */
    static Flow generate(String name, int commands, int resting, ToIntFunction<SplittableRandom> ticksOut) {
        SplittableRandom random = new SplittableRandom(SEED);
        FlowWriter flow = new FlowWriter(name, Rulebook.standard());
        long id = 0;
        for (int i = 0; i < resting + commands; i++) {
            int dice = i < resting ? 0 : random.nextInt(100);
            boolean buy = random.nextBoolean();
            if (dice < 45 || flow.restingCount(!buy) == 0) {
                flow.add(++id, buy, price(buy, ticksOut.applyAsInt(random)), 100 * random.nextInt(1, 11));
            } else if (dice < 87) {
                flow.cancel(flow.resting(random.nextInt(flow.restingCount())));
            } else if (dice < 95) {
                FlowWriter.Resting order = flow.resting(random.nextInt(flow.restingCount()));
                int cents = price(order.buy, ticksOut.applyAsInt(random));
                flow.move(order, cents == order.cents ? cents + (order.buy ? -1 : 1) : cents);
            } else {
                // Larger while the book is above its size, which holds it there.
                int lots = flow.restingCount() > resting ? random.nextInt(1, 16) : random.nextInt(1, 3);
                flow.ioc(++id, buy, flow.best(!buy).orElseThrow() + (buy ? 2 : -2), 100 * lots);
            }
        }
        return flow.finish(resting);
    }

    private static int price(boolean buy, int ticksOut) {
        return buy ? MIDDLE_CENTS - 1 - ticksOut : MIDDLE_CENTS + 1 + ticksOut;
    }
}
