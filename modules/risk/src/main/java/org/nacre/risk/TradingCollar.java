package org.nacre.risk;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableRangeMap;
import com.google.common.collect.Range;
import java.util.Optional;
import org.nacre.model.Amendment;
import org.nacre.model.Percent;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.Ticks;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.Percentages;
import org.nacre.pricing.internal.TickGrid;

/**
 * Rule 2618(b)(1): the furthest price at which an incoming order may trade, be routed or rest. It is the reference price
 * plus a width for a buy, less for a sell, rounded inward to a tick.
 *
 * <p>With a reference of $25.01 the width is 5%, $1.2505, so a buy's collar is $26.26. With $1.00 it is the dollar value,
 * $0.15, so a sell's is $0.85; the order's own $0.17 makes that $0.83.
 *
 * <p>A reference must be above 0 and at most $10,000,000. A result is empty when the width takes a sell's collar to 0.
 */
public final class TradingCollar {
    private static final ImmutableRangeMap<Price, Percent> NUMERICAL_GUIDELINES =
            ImmutableRangeMap.<Price, Percent>builder()
                    .put(Range.atMost(Price.parse("25")), Percent.parse("10%"))
                    .put(Range.openClosed(Price.parse("25"), Price.parse("50")), Percent.parse("5%"))
                    .put(Range.greaterThan(Price.parse("50")), Percent.parse("3%"))
                    .build();

    private final long dollarValue;
    private final boolean anyOwnWidth;

    private TradingCollar(Rulebook rulebook) {
        dollarValue = rulebook.collar().micros();
        anyOwnWidth = rulebook.has(Amendment.SR_PEARL_2024_17);
    }

    /** Returns the collar with this rulebook's dollar value and amendments. */
    public static TradingCollar of(Rulebook rulebook) {
        return new TradingCollar(rulebook);
    }

    /** Returns the collar of an order that sets no width of its own, or that is eligible for the opening. */
    public Optional<Price> price(Side side, Price reference) {
        return at(side, reference, width(reference));
    }

    /** Returns the collar of a limit or pegged order with its own width, which counts only since SR-PEARL-2024-17. */
    public Optional<Price> priceOfLimitOrder(Side side, Price reference, Price ownWidth) {
        Require.amount(ownWidth.micros(), "a collar");
        return at(side, reference, anyOwnWidth ? ownWidth.micros() : width(reference));
    }

    /** Returns the collar of a market order with its own width, which before SR-PEARL-2024-17 could only narrow it. */
    public Optional<Price> priceOfMarketOrder(Side side, Price reference, Price ownWidth) {
        Require.amount(ownWidth.micros(), "a collar");
        return at(side, reference, anyOwnWidth ? ownWidth.micros() : min(ownWidth.micros(), width(reference)));
    }

    private long width(Price reference) {
        return max(
                dollarValue,
                Percentages.floor(reference.micros(), requireNonNull(NUMERICAL_GUIDELINES.get(reference))));
    }

    private static Optional<Price> at(Side side, Price reference, long width) {
        Require.price(reference.micros(), "a reference price");
        long key = TickGrid.of(Ticks.EQUITY).roundDown(Keys.of(side, reference) + width);
        return side == Side.SELL && key >= 0 ? Optional.empty() : Optional.of(Keys.price(key));
    }
}
