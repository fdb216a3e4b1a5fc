package org.nacre.testkit.shadow;

import java.math.BigDecimal;
import org.nacre.model.Amendment;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.event.Trade;

/** What a trade costs, and the Post Only test (Rule 2614(c)(2)(i)). */
public final class Fees {
    private Fees() {}

    /** Whether a Post Only order with this limit may take at this price. */
    public static boolean mayTake(Order order, Price limit, Price price) {
        Rulebook rulebook = order.market.rulebook;
        if (order.market.instrument.isOption()) {
            return false;
        }
        if (Prices.isSubDollar(price) && !rulebook.has(Amendment.SR_PEARL_2025_50)) {
            return true;
        }
        FeeSchedule fees = rulebook.fees();
        BigDecimal fee = perShare(Prices.isSubDollar(price) ? fees.subDollarFee() : fees.fee(), price);
        BigDecimal rebate = perShare(Prices.isSubDollar(limit) ? fees.subDollarRebate() : fees.rebate(), limit);
        BigDecimal improvement = Prices.dollars(order.side == Side.BUY ? limit.minus(price) : price.minus(limit));
        return improvement.compareTo(fee.add(rebate)) >= 0;
    }

    /** The dollars that this order pays for a trade. A rebate is negative, and the opening match is free. */
    public static BigDecimal due(Order order, Trade trade) {
        if (trade.takerSide().isEmpty()) {
            return BigDecimal.ZERO;
        }
        FeeSchedule fees = order.market.rulebook.fees();
        boolean subDollar = Prices.isSubDollar(trade.price());
        BigDecimal each = trade.takerSide().get() == order.side
                ? perShare(subDollar ? fees.subDollarFee() : fees.fee(), trade.price())
                : perShare(subDollar ? fees.subDollarRebate() : fees.rebate(), trade.price())
                        .negate();
        return each.multiply(BigDecimal.valueOf(trade.quantity()));
    }

    private static BigDecimal perShare(Fee fee, Price price) {
        BigDecimal share = BigDecimal.valueOf(fee.percent().millionths(), 8);
        return Prices.dollars(fee.amount()).add(Prices.dollars(price).multiply(share));
    }
}
