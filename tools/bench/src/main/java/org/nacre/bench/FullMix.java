package org.nacre.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nacre.engine.Engine;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.Sliding;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.view.OrderView;

/**
 * The tight workload with the national market on: 30% of the adds are hidden, pegged, reserve, Post Only or slid, and
 * every tenth command is an away quote that wanders by a tick.
 */
final class FullMix {
    private static final int RESTING = 3_000;
    private static final Instructions HIDDEN = Instructions.hidden();
    private static final Instructions MIDPOINT = Instructions.midpointPeg();
    private static final Instructions RESERVE = Instructions.reserve(100);
    private static final Instructions POST_ONLY = Instructions.postOnly();
    private static final Instructions SLIDING = Instructions.slide(Sliding.MULTIPLE);

    private final SplittableRandom random = new SplittableRandom(2617);
    private final List<Command> commands = new ArrayList<>();
    private final List<Long> entered = new ArrayList<>();
    private final Engine engine = NacreContestant.builder().build();
    private int middle = Workloads.MIDDLE_CENTS;
    private long moves;
    private long lastId;

    FullMix(int count) {
        while (commands.size() < count) {
            Command command = commands.size() % 10 == 0 ? quote() : next();
            commands.add(command);
            engine.submit(command);
        }
    }

    /** Commands and orders moved, a second, in one run. */
    double rate() {
        moves = 0;
        Engine fresh = NacreContestant.builder()
                .onEvent(event -> moves += event instanceof OrderMoved ? 1 : 0)
                .build();
        long nanos = Turns.nanos(() -> commands.forEach(fresh::submit));
        return (commands.size() + moves) * 1e9 / nanos;
    }

    double movesPerCommand() {
        return (double) moves / commands.size();
    }

    private Command quote() {
        int step = random.nextInt(-1, 2);
        middle += Math.abs(middle + step - Workloads.MIDDLE_CENTS) > 3 ? 0 : step;
        return AwayQuote.of(
                NacreContestant.SYMBOL, NacreContestant.price(middle - 1), NacreContestant.price(middle + 1));
    }

    private Command next() {
        int dice = entered.size() < RESTING ? 0 : random.nextInt(100);
        Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
        if (dice < 45) {
            entered.add(++lastId);
            return add(side);
        }
        if (dice >= 95) {
            return order(++lastId, side, -3).with(Instructions.ioc());
        }
        while (true) {
            int index = random.nextInt(entered.size());
            Optional<OrderView> open = engine.order(entered.get(index));
            if (open.isPresent() && dice >= 87) {
                return Replace.of(open.get().id()).withPrice(price(open.get().side(), ticksOut()));
            }
            Collections.swap(entered, index, entered.size() - 1);
            entered.remove(entered.size() - 1);
            if (open.isPresent()) {
                return Cancel.of(open.get().id());
            }
        }
    }

    private Command add(Side side) {
        return switch (random.nextInt(100) / 6) {
            case 0 -> order(lastId, side, ticksOut() - 2).with(HIDDEN);
            case 1 -> order(lastId, side, ticksOut() - 4).with(MIDPOINT);
            case 2 -> order(lastId, side, ticksOut()).with(RESERVE);
            case 3 -> order(lastId, side, ticksOut() - 1).with(POST_ONLY);
            case 4 -> order(lastId, side, -random.nextInt(1, 4)).with(SLIDING);
            default -> order(lastId, side, ticksOut());
        };
    }

    private int ticksOut() {
        return 1 + (int) (8 * random.nextExponential());
    }

    private NewOrder order(long id, Side side, int ticksOut) {
        return NewOrder.limit(id, NacreContestant.SYMBOL, side, 100L * random.nextInt(2, 11), price(side, ticksOut));
    }

    private Price price(Side side, int ticksOut) {
        return NacreContestant.price(side == Side.BUY ? middle - ticksOut : middle + ticksOut);
    }
}
