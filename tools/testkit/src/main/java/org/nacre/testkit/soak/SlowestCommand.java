package org.nacre.testkit.soak;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.Trade;
import org.nacre.testkit.day.Day;

/**
 * Looks for a command whose cost comes from orders that it does not touch. A random day has too few orders to show that,
 * so each is played with every new order sent many times over.
 */
final class SlowestCommand {
    private static final int COPIES = 100;
    private static final long IDS_APART = 1L << 40;

    /** A command's time is its best of several plays, which leaves out the collector's pauses and the compiler's. */
    private static final int PLAYS = 3;

    private record Cost(Command command, long nanos, int touched) {
        long nanosAnOrder() {
            return nanos / max(1, touched);
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT, "%,d microseconds and %,d orders touched, for %s", nanos / 1_000, touched, command);
        }
    }

    private @Nullable Cost slowest;
    private @Nullable Cost slowestAnOrder;

    void measure(Day day) {
        List<Command> crowded =
                day.commands().stream().flatMap(SlowestCommand::copies).toList();
        List<Command> commands = new Day(day.setUp(), crowded).playable().commands();
        long[] nanos = new long[commands.size()];
        int[] touched = new int[commands.size()];
        Arrays.fill(nanos, Long.MAX_VALUE);
        for (int play = 0; play < PLAYS; play++) {
            List<Event> events = new ArrayList<>();
            Engine engine = day.engine().onEvent(events::add).build();
            for (int i = 0; i < nanos.length; i++) {
                events.clear();
                long start = System.nanoTime();
                engine.submit(commands.get(i));
                nanos[i] = min(nanos[i], System.nanoTime() - start);
                touched[i] = ordersIn(events);
            }
        }
        for (int i = 0; i < nanos.length; i++) {
            Cost cost = new Cost(commands.get(i), nanos[i], touched[i]);
            slowest = slowest == null || cost.nanos() > slowest.nanos() ? cost : slowest;
            slowestAnOrder = slowestAnOrder == null || cost.nanosAnOrder() > slowestAnOrder.nanosAnOrder()
                    ? cost
                    : slowestAnOrder;
        }
    }

    /** Two lines, or none if no day was measured. */
    List<String> report() {
        return slowest == null
                ? List.of()
                : List.of("slowest command: " + slowest, "slowest for each order touched: " + slowestAnOrder);
    }

    private static int ordersIn(List<Event> events) {
        Set<Long> ids = new HashSet<>();
        for (Event event : events) {
            if (event instanceof OrderEvent about) {
                ids.add(about.orderId());
            } else if (event instanceof Trade trade) {
                ids.addAll(List.of(trade.buyOrderId(), trade.sellOrderId()));
            }
        }
        return ids.size();
    }

    private static Stream<Command> copies(Command command) {
        if (!(command instanceof NewOrder order)) {
            return Stream.of(command);
        }
        return LongStream.range(0, COPIES)
                .map(copy -> order.id() + copy * IDS_APART)
                .mapToObj(id -> order.price()
                        .map(limit -> NewOrder.limit(id, order.symbol(), order.side(), order.quantity(), limit))
                        .orElseGet(() -> NewOrder.market(id, order.symbol(), order.side(), order.quantity()))
                        .with(order.instructions())
                        .withPort(order.port()));
    }
}
