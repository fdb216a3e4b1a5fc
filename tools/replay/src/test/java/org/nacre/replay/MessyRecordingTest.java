package org.nacre.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.replay.Replays.Result;

/** Recordings that cross, leave the ticks, reuse ids, name unknown orders and clear, all at once. */
class MessyRecordingTest {
    private static final List<String> PRICES = List.of("0.9998", "0.9999", "1.00", "1.005", "1.01", "1.02", "1.03");
    private static final List<String> INSTRUCTIONS = List.of(
            "",
            "hidden",
            "floor=100",
            "post-only",
            "post-only hidden",
            "midpoint",
            "primary-peg",
            "hidden min=150",
            "ioc",
            "fok",
            "stp=decrement",
            "iso",
            "pac");
    private static final int ROWS = 600;

    @TempDir
    Path folder;

    private final Map<Integer, Order> plain = new HashMap<>();
    private final List<String> rows = new ArrayList<>(List.of("ts_event,action,side,price,size,order_id"));
    private final List<String> tops = new ArrayList<>();

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBookIsThatOfAPlainRebuildOnEveryRow(int seed) {
        generate(new Random(seed));

        Result result = new Replays(folder).play(Replays.text(rows));

        assertThat(result.book()).isEqualTo(tops);
        assertThat(result.count("trades")).isEqualTo(result.count("executions in our priority"));
        assertThat(result.count("orders held aside: crossing")).isPositive();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onceOwnOrdersAreGoneAndTheBookIsClearedNoTraceOfThemIsLeft(int seed) {
        Random random = new Random(seed);
        List<String> script = new ArrayList<>(List.of("symbol XYZ"));
        for (int i = 0; i < ROWS / 4; i++) {
            String id = "M" + random.nextInt(12);
            script.add("at " + LocalTime.of(9, 30).plusSeconds(i * 2L));
            script.add(
                    random.nextInt(4) == 0
                            ? "replace " + id + " price=" + pick(random, PRICES)
                            : pick(random, List.of("buy ", "sell ")) + id + " 300 @ " + pick(random, PRICES) + " "
                                    + pick(random, INSTRUCTIONS));
        }
        IntStream.range(0, 12).forEach(i -> script.add("cancel M" + i));
        generate(random);
        int clear = tops.size();
        plain.clear();
        write("R", new Order("N", "", 0), 0);
        generate(random);

        Result result = new Replays(folder).orders(Replays.text(script)).play(Replays.text(rows));

        assertThat(result.book().subList(clear, tops.size())).isEqualTo(tops.subList(clear, tops.size()));
        assertThat(result.trades())
                .anyMatch(trade -> !trade.endsWith(","))
                .noneMatch(trade -> trade.matches(".*,\\d+,\\d+,"));
        assertThat(result.text()).doesNotContain("still open");
    }

    private void generate(Random random) {
        for (int i = 0; i < ROWS; i++) {
            int id = random.nextInt(10);
            int dice = random.nextInt(100);
            Order fresh = new Order(pick(random, List.of("B", "A")), pick(random, PRICES), 50 * random.nextInt(6));
            Order known = plain.getOrDefault(id, fresh);
            if (dice == 0) {
                plain.clear();
                write("R", fresh, 0);
            } else if (dice < 45) {
                plain.put(id, fresh);
                write(dice < 35 ? "A" : "M", fresh, id);
            } else {
                Order part = new Order(known.side(), known.price(), 50 + fresh.size());
                if (dice < 75) {
                    write("F", part, id);
                }
                plain.computeIfPresent(
                        id, (key, order) -> new Order(order.side(), order.price(), order.size() - part.size()));
                write("C", part, id);
            }
        }
    }

    private void write(String action, Order order, int id) {
        Instant time = Instant.parse("2026-01-05T14:30:00Z").plusSeconds(tops.size());
        boolean afterFill = Iterables.getLast(rows).contains(",F,");
        rows.add(Joiner.on(',')
                .join(afterFill ? time.minusSeconds(1) : time, action, order.side(), order.price(), order.size(), id));
        plain.values().removeIf(each -> each.size() <= 0);
        tops.add(tops.size() + 1 + "," + best("B", Lists.reverse(PRICES)) + "," + best("A", PRICES));
    }

    private String best(String side, List<String> bestFirst) {
        for (String price : bestFirst) {
            int size = plain.values().stream()
                    .filter(order -> order.side().equals(side) && order.price().equals(price))
                    .mapToInt(Order::size)
                    .sum();
            if (size > 0) {
                return price + "," + size;
            }
        }
        return ",";
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private record Order(String side, String price, int size) {}
}
