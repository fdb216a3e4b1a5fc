package org.nacre.bench;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Locale;
import java.util.SplittableRandom;
import org.nacre.model.Percent;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Rulebook;

/**
 * Five workloads in which the price moves, made to the recipe of flash1-dev/matching-engine-benchmark. They differ only in
 * how far the middle swings. Successive orders land far apart, so most price levels are made and emptied at once.
 */
enum MovingPrices {
    STATIC(0),
    NORMAL(0.02),
    SWING_25(0.25),
    SWING_40(0.40),
    FLASH_CRASH(0.60);

    /** The peers make no price checks. Nacre makes both, but with values too wide to stop an order. */
    static final Rulebook WIDE_CHECKS = Rulebook.standard()
            .withCollar(Price.parse("100000"))
            .withProtection(PriceProtection.of(Price.parse("100000"), Percent.parse("100%")));

    /** Of the seeds up to 60, this gives the path whose prices are spread most like those of the public flow. */
    private static final long SEED = 20;

    private static final int FIRST_MIDDLE_CENTS = 33_504;
    private static final int USUAL_TICKS_OUT = 8;
    private static final int MOST_TICKS_OUT = 800;
    private static final double POWER = 2.23;

    private final double swing;

    MovingPrices(double swing) {
        this.swing = swing;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Each order has its own step of a random path: buys the first half, and sells the second. They come shuffled. */
    Flow generate(int orders) {
        SplittableRandom random = new SplittableRandom(SEED);
        int[] middles = path(orders, random.split());
        FlowWriter flow = new FlowWriter(label(), WIDE_CHECKS);
        for (int step : shuffled(orders, random)) {
            boolean buy = step < orders / 2;
            int outward = buy ? -1 : 1;
            int cents = middles[step] + outward * ticksOut(random);
            int size = random.nextInt(1, 101);
            if (random.nextInt(100) < 15) {
                flow.ioc(step, buy, cents, size);
                continue;
            }
            flow.add(step, buy, cents, size);
            int newCents = random.nextInt(100) < 80 ? cents - outward : cents;
            boolean replaced = random.nextInt(100) < 20;
            if (replaced) {
                flow.replace(step, buy, newCents, size + 1);
            }
            if (random.nextInt(100) < 95) {
                flow.cancel(step);
                // Now and then the cancel or the replace comes again, too late.
                if (random.nextInt(100) < 2) {
                    flow.cancel(step);
                }
                if (replaced && random.nextInt(100) < 2) {
                    flow.replace(step, buy, newCents, size + 1);
                }
            }
        }
        return flow.finish(0);
    }

    /** Geometric Brownian motion, whose deviation over all the steps is the swing. */
    private int[] path(int steps, SplittableRandom random) {
        int[] middles = new int[steps];
        double logarithm = 0;
        for (int step = 0; step < steps; step++) {
            middles[step] = (int) Math.round(FIRST_MIDDLE_CENTS * Math.exp(logarithm));
            logarithm += swing / Math.sqrt(steps) * random.nextGaussian();
        }
        return middles;
    }

    /** A hump, which falls off on both sides as a power law. */
    private static int ticksOut(SplittableRandom random) {
        int away = (int) min(MOST_TICKS_OUT, Math.pow(1 - random.nextDouble(), 1 / (1 - POWER)) - 1);
        return max(1, USUAL_TICKS_OUT + (random.nextBoolean() ? away : -away));
    }

    private static int[] shuffled(int count, SplittableRandom random) {
        int[] numbers = new int[count];
        for (int next = 0; next < count; next++) {
            int place = random.nextInt(next + 1);
            numbers[next] = numbers[place];
            numbers[place] = next;
        }
        return numbers;
    }
}
