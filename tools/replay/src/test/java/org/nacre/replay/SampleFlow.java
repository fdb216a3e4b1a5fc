package org.nacre.replay;

import static java.lang.Math.min;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Invented order flow from a plain list of orders, written in both vendors' formats, with the book after each LOBSTER
 * row. It shares no code with the replay. Its {@code main} writes the files of {@code examples/replay}.
 */
final class SampleFlow {
    static final int EXAMPLE_SEED = 7;
    static final int EXAMPLE_EVENTS = 400;
    static final int LEVELS = 5;

    private static final Instant MIDNIGHT = Instant.parse("2026-01-05T05:00:00Z");
    private static final int MIDDLE_CENTS = 2500;

    final List<String> messages = new ArrayList<>();
    final List<String> mbo = new ArrayList<>(List.of(Replays.MBO_HEADER));
    /** LOBSTER's book file. */
    final List<String> book = new ArrayList<>();

    int executions;

    private final Random random;
    private final List<String> opening = new ArrayList<>();
    private final List<Order> resting = new ArrayList<>();
    private long nanos = LocalTime.of(9, 30).toNanoOfDay();
    private long lastId = 1000;

    SampleFlow(long seed, int events) {
        random = new Random(seed);
        databento('R', 'N', null, 0, 0);
        for (int away = 1; away <= LEVELS; away++) {
            for (int side : new int[] {1, -1}) {
                Order order = new Order(++lastId, side, MIDDLE_CENTS - side * away, size());
                resting.add(order);
                databento('A', order.letter(), order, order.size, order.id);
                opening.add(message(1, order, order.size));
            }
        }
        while (messages.size() < events) {
            nanos += 1 + random.nextInt(600_000_000);
            step(random.nextBoolean() ? 1 : -1, random.nextInt(100));
        }
    }

    public static void main(String[] folder) throws IOException {
        for (Map.Entry<String, String> file : examples().entrySet()) {
            Files.writeString(Path.of(folder[0], file.getKey()), file.getValue());
        }
    }

    static Map<String, String> examples() {
        SampleFlow flow = new SampleFlow(EXAMPLE_SEED, EXAMPLE_EVENTS);
        return Map.of(
                "messages.csv", Replays.text(flow.messages),
                "book.csv", Replays.text(flow.book),
                "mbo.csv", Replays.text(flow.mbo));
    }

    /** Returns LOBSTER's messages after an add for each order that rests at the start, so that they need no seed. */
    List<String> wholeMessages() {
        return Stream.concat(opening.stream(), messages.stream()).toList();
    }

    /** Returns Databento's rows that cancel every order that is left. */
    List<String> cancelAll() {
        int before = mbo.size();
        List.copyOf(resting).forEach(order -> remove(3, order, order.size));
        return mbo.subList(before, mbo.size());
    }

    private void step(int side, int dice) {
        List<Order> queue = ranked(side);
        if (dice < 45 || queue.size() < 4) {
            Order order = new Order(++lastId, side, MIDDLE_CENTS - side * (1 + random.nextInt(LEVELS)), size());
            resting.add(order);
            databento('A', order.letter(), order, order.size, order.id);
            lobster(1, order, order.size);
        } else if (dice < 78) {
            Order order = queue.get(random.nextInt(queue.size()));
            boolean partly = dice < 52 && order.size > 100;
            remove(partly ? 2 : 3, order, partly ? 100 : order.size);
        } else if (dice < 97) {
            Order order = queue.get(0);
            int shares = min(order.size, size());
            executions++;
            databento('T', side == 1 ? 'A' : 'B', order, shares, 0);
            databento('F', order.letter(), order, shares, order.id);
            remove(4, order, shares);
        } else {
            Order hidden = new Order(0, side, MIDDLE_CENTS, size());
            databento('T', 'N', hidden, hidden.size, 0);
            lobster(5, hidden, hidden.size);
        }
    }

    private int size() {
        return random.nextInt(5) == 0 ? 1 + random.nextInt(99) : 100 * (1 + random.nextInt(3));
    }

    private void remove(int type, Order order, int shares) {
        order.size -= shares;
        resting.removeIf(each -> each.size == 0);
        databento('C', order.letter(), order, shares, order.id);
        lobster(type, order, shares);
    }

    private List<Order> ranked(int side) {
        return resting.stream()
                .filter(order -> order.side == side)
                .sorted(Comparator.comparingInt(order -> -side * order.cents))
                .toList();
    }

    private String message(int type, Order order, int shares) {
        return Joiner.on(',').join(BigDecimal.valueOf(nanos, 9), type, order.id, shares, order.cents * 100, order.side);
    }

    private void lobster(int type, Order order, int shares) {
        messages.add(message(type, order, shares));
        List<String> offers = levels(-1);
        List<String> bids = levels(1);
        book.add(IntStream.range(0, LEVELS)
                .mapToObj(i -> offers.get(i) + "," + bids.get(i))
                .collect(Collectors.joining(",")));
    }

    private List<String> levels(int side) {
        Map<Integer, Integer> sizes = new LinkedHashMap<>();
        ranked(side).forEach(order -> sizes.merge(order.cents * 100, order.size, Integer::sum));
        List<String> levels = new ArrayList<>();
        sizes.forEach((price, size) -> levels.add(price + "," + size));
        levels.addAll(Collections.nCopies(LEVELS, -side * 9_999_999_999L + ",0"));
        return levels;
    }

    private void databento(char action, char side, @Nullable Order at, int shares, long id) {
        Instant time = MIDNIGHT.plusNanos(nanos);
        String price =
                at == null ? "" : BigDecimal.valueOf(at.cents, 2).setScale(9).toString();
        mbo.add(Joiner.on(',')
                .join(
                        time.plusNanos(1000),
                        time,
                        160,
                        2,
                        1,
                        action,
                        side,
                        price,
                        shares,
                        0,
                        id,
                        128,
                        0,
                        messages.size(),
                        "XYZ"));
    }

    private static final class Order {
        final long id;
        final int side;
        final int cents;
        int size;

        Order(long id, int side, int cents, int size) {
            this.id = id;
            this.side = side;
            this.cents = cents;
            this.size = size;
        }

        char letter() {
            return side == 1 ? 'B' : 'A';
        }
    }
}
