package org.nacre.replay;

import static java.lang.Math.min;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Five invented minutes of a stock near $0.50. A fair price takes a random walk, which the other markets' quote follows
 * at once. This venue's orders follow it late, so some are stale for a while, until they are cancelled or taken. Its
 * {@code main} writes the files of {@code examples/market-making}.
 */
final class SubDollarFlow {
    private static final long SEED = 1;
    private static final Instant START = Instant.parse("2026-01-05T15:00:00Z");
    private static final Instant END = START.plusSeconds(300);
    private static final int AWAY_HALF_SPREAD = 8;

    private final Random random = new Random(SEED);
    private final List<String> flow = new ArrayList<>(List.of("ts_event,action,side,price,size,order_id,symbol"));
    private final List<String> away = new ArrayList<>(List.of("time,bid,offer"));
    private final List<Order> resting = new ArrayList<>();
    private Instant now = START;
    private long lastId;

    /** In ticks of $0.0001, as are all prices here. */
    private int fair = 5_000;

    private SubDollarFlow() {
        move(0);
        for (int i = 0; i < 12; i++) {
            add(i % 2 == 0 ? 1 : -1);
        }
        for (now = later(); now.isBefore(END); now = later()) {
            step(random.nextBoolean() ? 1 : -1, random.nextInt(100));
        }
    }

    public static void main(String[] folder) throws IOException {
        for (Map.Entry<String, String> file : examples().entrySet()) {
            Files.writeString(Path.of(folder[0], file.getKey()), file.getValue());
        }
    }

    static Map<String, String> examples() {
        SubDollarFlow made = new SubDollarFlow();
        return Map.of("flow.csv", Replays.text(made.flow), "away.csv", Replays.text(made.away));
    }

    private Instant later() {
        return now.plusMillis(1 + random.nextInt(600));
    }

    private void step(int side, int dice) {
        List<Order> queue = ranked(side);
        if (dice < 10) {
            move(side * (1 + random.nextInt(5)));
        } else if (dice < 50 || queue.size() < 4) {
            add(side);
        } else if (dice < 78) {
            // The order that is furthest from where it would be placed now is the one that its owner takes back.
            Order order = queue.stream()
                    .max(Comparator.comparingInt(each -> Math.abs(side * (fair - each.ticks) - 4)))
                    .orElseThrow();
            remove(order, order.size);
        } else {
            Order order = queue.get(0);
            int shares = min(order.size, size());
            row('T', side == 1 ? 'A' : 'B', order.ticks, shares, 0);
            row('F', order.letter(), order.ticks, shares, order.id);
            remove(order, shares);
        }
    }

    /** Orders that the other markets' new quote would lock or cross leave first. */
    private void move(int ticks) {
        fair += ticks;
        List.copyOf(resting).stream()
                .filter(order -> order.side * (order.ticks - fair) >= AWAY_HALF_SPREAD)
                .forEach(order -> remove(order, order.size));
        away.add(Joiner.on(',').join(now, dollars(fair - AWAY_HALF_SPREAD), dollars(fair + AWAY_HALF_SPREAD)));
    }

    private void add(int side) {
        int ticks = fair - side * (2 + random.nextInt(6));
        for (Order contra : ranked(-side)) {
            ticks = side * min(side * ticks, side * contra.ticks - 1);
        }
        Order order = new Order(++lastId, side, ticks, size());
        resting.add(order);
        row('A', order.letter(), ticks, order.size, order.id);
    }

    private void remove(Order order, int shares) {
        order.size -= shares;
        resting.removeIf(each -> each.size == 0);
        row('C', order.letter(), order.ticks, shares, order.id);
    }

    private int size() {
        return 500 * (1 + random.nextInt(4));
    }

    private List<Order> ranked(int side) {
        return resting.stream()
                .filter(order -> order.side == side)
                .sorted(Comparator.comparingInt(order -> -side * order.ticks))
                .toList();
    }

    private void row(char action, char side, int ticks, int shares, long id) {
        flow.add(Joiner.on(',').join(now, action, side, dollars(ticks), shares, id, "PNY"));
    }

    private static BigDecimal dollars(int ticks) {
        return BigDecimal.valueOf(ticks, 4);
    }

    private static final class Order {
        final long id;
        final int side;
        final int ticks;
        int size;

        Order(long id, int side, int ticks, int size) {
            this.id = id;
            this.side = side;
            this.ticks = ticks;
            this.size = size;
        }

        char letter() {
            return side == 1 ? 'B' : 'A';
        }
    }
}
