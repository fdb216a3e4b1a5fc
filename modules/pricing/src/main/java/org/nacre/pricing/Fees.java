package org.nacre.pricing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Price;
import org.nacre.model.internal.check.Decimals;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.TickGrid;

/**
 * What a trade costs, exactly and unrounded. The order that takes pays a fee, and the order that was resting earns a rebate.
 *
 * <pre>{@code
 * Fees fees = Fees.of(FeeSchedule.standard());
 * fees.fee(100, Price.parse("25.02"));    // 0.30, at $0.0030 a share
 * fees.rebate(100, Price.parse("0.50"));  // 0.075, at 0.15% of the price
 * }</pre>
 *
 * <p>A price must be above 0 and at most $10,000,000, and a quantity from 1 to 1,000,000,000.
 */
public final class Fees {
    private static final int PERCENT_DECIMALS = 8;

    private final FeeSchedule schedule;

    private Fees(FeeSchedule schedule) {
        this.schedule = requireNonNull(schedule, "schedule");
    }

    /** Returns the fees of this schedule. */
    public static Fees of(FeeSchedule schedule) {
        return new Fees(schedule);
    }

    /** Returns the dollars that the taker of so many shares pays. */
    public BigDecimal fee(long quantity, Price price) {
        return total(feeRate(price), quantity, price);
    }

    /** Returns the dollars that the resting order earns for so many shares. */
    public BigDecimal rebate(long quantity, Price price) {
        return total(rebateRate(price), quantity, price);
    }

    /** Returns which of the schedule's two fees applies at this price. */
    public Fee feeRate(Price price) {
        return TickGrid.isSubDollar(price.micros()) ? schedule.subDollarFee() : schedule.fee();
    }

    /** Returns which of the schedule's two rebates applies at this price. */
    public Fee rebateRate(Price price) {
        return TickGrid.isSubDollar(price.micros()) ? schedule.subDollarRebate() : schedule.rebate();
    }

    static BigDecimal perShare(Fee rate, Price price) {
        return BigDecimal.valueOf(rate.percent().millionths(), PERCENT_DECIMALS)
                .multiply(price.toBigDecimal())
                .add(rate.amount().toBigDecimal());
    }

    private static BigDecimal total(Fee rate, long quantity, Price price) {
        Require.quantity(quantity, "a quantity");
        Require.price(price.micros(), "a price");
        return Decimals.dollars(perShare(rate, price).multiply(BigDecimal.valueOf(quantity)));
    }
}
