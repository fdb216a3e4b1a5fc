package org.nacre.pricing;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.nacre.model.Amendment;
import org.nacre.model.Explanation;
import org.nacre.model.Fee;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.LazyExplanation;
import org.nacre.model.internal.Rules;
import org.nacre.model.internal.check.Decimals;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.Percentages;
import org.nacre.pricing.internal.TickGrid;

/**
 * Rule 2614(c)(2)(i): a Post Only order takes only if that, after the highest fee, is worth at least as much as posting
 * at its limit with the highest rebate.
 *
 * <p>A buy limited to $0.5005 meets a sell at $0.5000. Taking costs $0.5000 + 0.20% = $0.501, and posting costs $0.5005 -
 * 0.15% = $0.49974925, so it does not take. Before SR-PEARL-2025-50 it took at any price below $1.00.
 */
public final class PostOnlyTest {
    private static final Cause PASSED = new Cause(
            Reason.POST_ONLY,
            Rules.POST_ONLY,
            "trading now at {price} comes to {taking} with the fee, no worse than the {posting} of resting at {limit} with the rebate");
    private static final Cause FAILED = new Cause(
            Reason.POST_ONLY,
            Rules.POST_ONLY,
            "trading now at {price} comes to {taking} with the fee, worse than the {posting} of resting at {limit} with the rebate");
    private static final Cause WAIVED = new Cause(
            Reason.POST_ONLY,
            Rules.POST_ONLY,
            "before SR-PEARL-2025-50 a Post Only order trades at {price}, below $1.00, whatever the fee");

    private final Fees fees;
    private final boolean belowADollar;

    private PostOnlyTest(Rulebook rulebook) {
        fees = Fees.of(rulebook.fees());
        belowADollar = rulebook.has(Amendment.SR_PEARL_2025_50);
    }

    /** Returns the test with this rulebook's fees and amendments. */
    public static PostOnlyTest of(Rulebook rulebook) {
        return new PostOnlyTest(rulebook);
    }

    /**
     * Returns whether a Post Only order with this limit may take at this price. The arithmetic is exact.
     *
     * @throws IllegalArgumentException unless both are above 0 and at most $10,000,000
     */
    public boolean allows(Side side, Price price, Price limit) {
        Require.price(price.micros(), "the price");
        Require.price(limit.micros(), "the limit");
        if (isWaived(price)) {
            return true;
        }
        Fee fee = fees.feeRate(price);
        Fee rebate = fees.rebateRate(limit);
        long fractions = Percentages.remainder(price.micros(), fee.percent())
                + Percentages.remainder(limit.micros(), rebate.percent());
        long forgone = whole(fee, price)
                + whole(rebate, limit)
                + LongMath.divide(fractions, Percentages.WHOLE, RoundingMode.CEILING);
        return forgone <= Keys.of(side, limit) - Keys.of(side, price);
    }

    /** Returns why {@link #allows} answers as it does, with the figures {@code taking} and {@code posting}. */
    public Explanation explain(Side side, Price price, Price limit) {
        Cause cause = allows(side, price, limit) ? PASSED : FAILED;
        return isWaived(price)
                ? WAIVED.with(price.micros())
                : new Outcome(cause, side, price, fees.feeRate(price), limit, fees.rebateRate(limit));
    }

    private boolean isWaived(Price price) {
        return !belowADollar && TickGrid.isSubDollar(price.micros());
    }

    private static long whole(Fee fee, Price price) {
        return fee.amount().micros() + Percentages.floor(price.micros(), fee.percent());
    }

    private record Outcome(Cause cause, Side side, Price price, Fee fee, Price limit, Fee rebate)
            implements LazyExplanation {
        @Override
        public List<BigDecimal> values() {
            return List.of(
                    price.toBigDecimal(),
                    after(price, fee, side),
                    after(limit, rebate, side.opposite()),
                    limit.toBigDecimal());
        }

        /** A fee raises a buy's price and lowers a sell's; a rebate does the opposite. */
        private static BigDecimal after(Price price, Fee fee, Side direction) {
            BigDecimal dollars = price.toBigDecimal();
            BigDecimal amount = Fees.perShare(fee, price);
            return Decimals.dollars(direction == Side.BUY ? dollars.add(amount) : dollars.subtract(amount));
        }
    }
}
