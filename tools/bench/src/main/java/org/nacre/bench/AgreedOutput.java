package org.nacre.bench;

import static org.nacre.model.Side.BUY;

import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Longs;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nacre.engine.Engine;
import org.nacre.model.Price;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.Trade;

/** Writes Nacre's events as the lines that the public benchmark asks of every engine, and hashes them. */
final class AgreedOutput {
    /** The SHA-256 on which the engines of the public benchmark agree, for its flow of seed 23. */
    static final ImmutableMap<MovingPrices, String> HASHES = ImmutableMap.of(
            MovingPrices.STATIC, "9803843ee404fc29c9a0aa5614f8f0d5a58b5c44fcac9ef89067886fcaaa30d1",
            MovingPrices.NORMAL, "e9b2e3926854410b01a035aeb25dd05f1e597c233be8263de9eb49b6713d367e",
            MovingPrices.SWING_25, "61a84be9469661bd039e00dbc9a7c011e70b6ace37aadfe60045ea083b05f4df",
            MovingPrices.SWING_40, "3cb0175e7982ff09ea220d1feaee3844cf9116a5ce455757879dea1d880b9b9f",
            MovingPrices.FLASH_CRASH, "cff8d3f94b709fc64a8b2058a6ca4fb6920364904796e46906895e362d2bb16b");

    private AgreedOutput() {}

    static String hash(Flow flow) {
        Hasher hasher = Hashing.sha256().newHasher();
        String[] separator = {""};
        write(flow, line -> {
            hasher.putString(separator[0] + line, StandardCharsets.US_ASCII);
            separator[0] = "\n";
        });
        return hasher.hash().toString();
    }

    /** A command's lines are sorted by their first field, and otherwise keep the order of the events. */
    static void write(Flow flow, Consumer<String> out) {
        List<Event> events = new ArrayList<>();
        Engine engine = NacreContestant.builder()
                .rulebook(flow.rulebook)
                .onEvent(events::add)
                .build();
        for (int row = 0; row < flow.length; row++) {
            events.clear();
            engine.submit(NacreContestant.command(flow, row));
            List<String> lines = new ArrayList<>();
            for (Event event : events) {
                line(event, flow, row).ifPresent(lines::add);
            }
            lines.sort(Comparator.comparing(line -> line.charAt(0)));
            lines.forEach(out);
        }
    }

    private static Optional<String> line(Event event, Flow flow, int row) {
        int side = flow.buy[row] ? 0 : 1;
        if (event instanceof OrderAccepted accepted) {
            return join(
                    0,
                    row,
                    side,
                    accepted.orderId(),
                    cents(accepted.order().price()),
                    accepted.order().quantity());
        } else if (event instanceof Trade trade) {
            boolean buyTakes = trade.takerSide().orElseThrow() == BUY;
            return join(
                    1,
                    row,
                    cents(Optional.of(trade.price())),
                    trade.quantity(),
                    buyTakes ? trade.sellOrderId() : trade.buyOrderId(),
                    buyTakes ? trade.buyOrderId() : trade.sellOrderId());
        } else if (event instanceof OrderCancelled cancelled) {
            return join(2, row, side, cancelled.orderId(), flow.cents[row]);
        } else if (event instanceof OrderReplaced replaced) {
            return join(3, row, side, replaced.orderId(), cents(replaced.price()), replaced.open());
        } else if (event instanceof ChangeRefused refused) {
            return join(flow.kind[row] == Flow.CANCEL ? 4 : 5, row, refused.orderId());
        }
        return Optional.empty();
    }

    private static long cents(Optional<Price> price) {
        return price.orElseThrow().micros() / NacreContestant.CENT;
    }

    private static Optional<String> join(long... fields) {
        return Optional.of(Longs.join(",", fields));
    }
}
