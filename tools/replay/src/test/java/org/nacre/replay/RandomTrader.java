package org.nacre.replay;

import java.util.List;
import java.util.Random;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.Side;
import org.nacre.model.Sliding;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;

/** Answers changes of the book with seeded commands of every kind, near the best prices that it sees. */
class RandomTrader implements Strategy {
    private static final List<Instructions> KINDS = List.of(
            Instructions.none(),
            Instructions.none(),
            Instructions.hidden(),
            Instructions.postOnly(),
            Instructions.postOnly().and(Instructions.hidden()),
            Instructions.reserve(100),
            Instructions.midpointPeg(),
            Instructions.primaryPeg(),
            Instructions.hidden().and(Instructions.minimum(150)),
            Instructions.slide(Sliding.MULTIPLE),
            Instructions.ioc(),
            Instructions.fok(),
            Instructions.iso(),
            Instructions.route(),
            Instructions.preventSelfTrade(SelfTradePrevention.of(SelfTradePrevention.Mode.DECREMENT)));

    private final Random random;

    RandomTrader(long seed) {
        random = new Random(seed);
    }

    @Override
    public void onBook(Market market) {
        if (random.nextInt(3) == 0) {
            market.submit(command(market.symbol(), market.best(Side.BUY).orElse(Price.parse("25.00"))));
        }
    }

    Command command(String symbol, Price near) {
        long id = random.nextInt(8);
        long tick = near.micros() < 1_000_000 ? 100 : 10_000;
        Price price = Price.ofMicros((near.micros() / tick + random.nextInt(7) - 2) * tick);
        Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> Cancel.of(id);
            case 3 -> Replace.of(id).withPrice(price);
            case 4 -> Replace.of(id).withQuantity(200);
            case 5 -> NewOrder.market(id, symbol, side, 150);
            default -> NewOrder.limit(id, symbol, side, 300, price).with(KINDS.get(random.nextInt(KINDS.size())));
        };
    }
}
