package org.nacre.book;

import static org.nacre.model.Instructions.aggregate;
import static org.nacre.model.Instructions.fok;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Instructions.minimum;
import static org.nacre.model.Instructions.notWhenLocked;
import static org.nacre.model.Instructions.offset;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.primaryPeg;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.sellShort;
import static org.nacre.model.Instructions.slide;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.util.List;
import java.util.Random;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Sliding;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.ShortSaleRestriction;

/** Random commands with every instruction that a book knows, crowded onto a few prices so that orders lock and move. */
public final class RandomFlow {
    private static final List<Instructions> KINDS = List.of(
            Instructions.none(),
            Instructions.none(),
            ioc(),
            fok(),
            iso(),
            postOnly(),
            hidden(),
            hidden().and(postOnly()),
            reserve(100),
            slide(Sliding.MULTIPLE),
            slide(Sliding.MULTIPLE).and(postOnly()),
            sellShort(),
            midpointPeg(),
            midpointPeg().and(minimum(200)),
            midpointPeg().and(postOnly()),
            midpointPeg().and(notWhenLocked()),
            primaryPeg(),
            primaryPeg().and(offset(Price.parse("-0.02"))),
            hidden().and(minimum(200)),
            hidden().and(minimum(300)).and(aggregate()));

    private final Random random;
    private long lastId;

    public RandomFlow(long seed) {
        random = new Random(seed);
    }

    public Command next() {
        int roll = random.nextInt(100);
        if (roll < 65) {
            return order();
        } else if (roll < 85) {
            long id = lastId - random.nextInt(20);
            return roll < 80 ? Cancel.of(id) : Replace.of(id).withQuantity(50L * random.nextInt(1, 8));
        } else if (roll < 96) {
            int bid = random.nextInt(-5, 3);
            return AwayQuote.of("XYZ", price(bid), price(bid + random.nextInt(-1, 6)));
        }
        return roll < 98
                ? Bands.of("XYZ", price(-random.nextInt(1, 9)), price(random.nextInt(1, 9)))
                : ShortSaleRestriction.of("XYZ", random.nextBoolean());
    }

    public NewOrder order() {
        return NewOrder.limit(
                        ++lastId,
                        "XYZ",
                        random.nextBoolean() ? BUY : SELL,
                        50L * random.nextInt(1, 9),
                        price(random.nextInt(-4, 5)))
                .with(KINDS.get(random.nextInt(KINDS.size())));
    }

    private static Price price(int centsFromTen) {
        return Price.ofMicros(10_000_000 + 10_000L * centsFromTen);
    }
}
