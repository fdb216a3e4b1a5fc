package org.nacre.bench.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/**
 * A seeded flow on a book of about 3,000 orders: half adds, nine in twenty cancels, and one in twenty executions of the
 * first order in line. Adds fall an exponential distance from the middle, on average 8 cents.
 */
final class InventedOrders {
    static final byte ADD = 'A';
    static final byte CANCEL = 'C';
    static final byte EXECUTE = 'F';

    private static final int RESTING = 3_000;
    private static final int MIDDLE_CENTS = 10_000;

    final byte[] action;
    final boolean[] buy;
    final int[] id;
    final int[] cents;
    final int[] size;

    private final Random random = new Random(1);
    private final NavigableMap<Integer, Deque<Integer>> levels = new TreeMap<>();

    /** The steps that added the open orders, and where each stands in that list. */
    private final List<Integer> open = new ArrayList<>();

    private final int[] placeInOpen;

    InventedOrders(int count) {
        action = new byte[count];
        buy = new boolean[count];
        id = new int[count];
        cents = new int[count];
        size = new int[count];
        placeInOpen = new int[count];
        for (int step = 0; step < count; step++) {
            if (random.nextInt(2 * RESTING) >= open.size() || open.size() < RESTING / 2) {
                add(step);
            } else if (random.nextInt(10) > 0) {
                remove(step, CANCEL, open.get(random.nextInt(open.size())));
            } else {
                var best = random.nextBoolean() ? levels.lowerEntry(MIDDLE_CENTS) : levels.higherEntry(MIDDLE_CENTS);
                remove(step, EXECUTE, best.getValue().getFirst());
            }
        }
    }

    int count() {
        return action.length;
    }

    private void add(int step) {
        int away = 1 + (int) Math.min(200, -8 * Math.log(1 - random.nextDouble()));
        action[step] = ADD;
        buy[step] = random.nextBoolean();
        id[step] = step + 1;
        cents[step] = MIDDLE_CENTS + (buy[step] ? -away : away);
        size[step] = 100 * (1 + random.nextInt(5));
        levels.computeIfAbsent(cents[step], unused -> new ArrayDeque<>()).addLast(step);
        placeInOpen[step] = open.size();
        open.add(step);
    }

    private void remove(int step, byte how, int added) {
        action[step] = how;
        buy[step] = buy[added];
        id[step] = id[added];
        cents[step] = cents[added];
        size[step] = size[added];
        levels.computeIfPresent(cents[added], (unused, queue) -> queue.remove(added) && queue.isEmpty() ? null : queue);
        int last = open.remove(open.size() - 1);
        if (last != added) {
            open.set(placeInOpen[added], last);
            placeInOpen[last] = placeInOpen[added];
        }
    }
}
