package org.nacre.risk.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.Matching;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.PriceChecks;
import org.nacre.model.internal.PriceGuard;
import org.nacre.model.internal.Rules;
import org.nacre.risk.LimitOrderPriceProtection;
import org.nacre.risk.TradingCollar;

/** Gives the two price checks their references in one symbol. Options have neither check. */
public final class SymbolRisk extends PriceChecks {
    private static final Cause BEYOND_COLLAR = new Cause(
            Reason.TRADING_COLLAR,
            Rules.TRADING_COLLAR,
            "{price} is beyond its collar of {collar}, from the reference {reference}");

    private final ReferencePrices references;
    private final TradingCollar tradingCollar;
    private final Matching book;
    private final long dollarValue;
    private final boolean applies;

    /** By side, the collar of orders with no width of their own. It is worked out again when the reference changes. */
    private final PriceGuard[] standardCollars = {PriceGuard.NONE, PriceGuard.NONE};

    public SymbolRisk(Instrument instrument, Rulebook rulebook, Matching book) {
        this.references = new ReferencePrices(instrument);
        this.tradingCollar = TradingCollar.of(rulebook);
        this.dollarValue = rulebook.collar().micros();
        this.book = book;
        this.applies = !instrument.isOption();
    }

    public ReferencePrices references() {
        return references;
    }

    /** The last entry checks, of a new order or of a replace's total and limit. It changes nothing. */
    public @Nullable Explanation check(OpenOrder order, long total, long limit, boolean eligibleToTrade) {
        Explanation refusal = eligibleToTrade ? protect(order, limit) : null;
        return refusal != null ? refusal : MemberAccount.of(order).check(total, limit);
    }

    @Override
    public @Nullable Explanation protectOnce(OpenOrder order) {
        Explanation refusal = order.hasPassedProtection ? null : protect(order, order.limit);
        order.hasPassedProtection = true;
        return refusal;
    }

    private @Nullable Explanation protect(OpenOrder order, long limitKey) {
        long quote = book.nationalBestAgainst(order);
        boolean shortOfQuote = quote != Keys.NONE && limitKey < -quote;
        return shortOfQuote || !applies || limitKey == Keys.UNBOUNDED || order.isPegged()
                ? null
                : protect(order, limitKey, quote);
    }

    private @Nullable Explanation protect(OpenOrder order, long limitKey, long quote) {
        long reference = quote == Keys.NONE ? references.saleOrClose() : Keys.micros(quote);
        if (reference == ReferencePrices.MISSING) {
            return null;
        }
        LimitOrderPriceProtection protection = MemberAccount.of(order).protection(order.instructions);
        return protection.allows(order.side, Keys.price(limitKey), Price.ofMicros(reference))
                ? null
                : protection.explain(order.side, Keys.price(limitKey), Price.ofMicros(reference));
    }

    @Override
    public PriceGuard collar(OpenOrder order, boolean eligibleForOpening) {
        Optional<Price> ownWidth = eligibleForOpening ? Optional.empty() : order.instructions.ownCollar();
        // Most limits are inside any standard collar, which is then not worth working out.
        boolean inside = order.limit <= Keys.of(order.side, references.forCollar()) + dollarValue;
        return inside && ownWidth.isEmpty() ? PriceGuard.NONE : collar(order.side, ownWidth, order.isMarket());
    }

    public PriceGuard collar(Side side, Optional<Price> ownWidth, boolean market) {
        long reference = references.forCollar();
        if (!applies || reference == ReferencePrices.MISSING) {
            return PriceGuard.NONE;
        }
        if (ownWidth.isPresent()) {
            return ownCollar(side, Price.ofMicros(reference), ownWidth.get(), market);
        }
        int index = Keys.index(side);
        if (standardCollars[index].referenceMicros() != reference) {
            standardCollars[index] = guard(side, tradingCollar.price(side, Price.ofMicros(reference)), reference);
        }
        return standardCollars[index];
    }

    private PriceGuard ownCollar(Side side, Price reference, Price width, boolean market) {
        Optional<Price> collar = market
                ? tradingCollar.priceOfMarketOrder(side, reference, width)
                : tradingCollar.priceOfLimitOrder(side, reference, width);
        return guard(side, collar, reference.micros());
    }

    private static PriceGuard guard(Side side, Optional<Price> collar, long reference) {
        return new PriceGuard(
                collar.isPresent() ? Keys.of(side, collar.get()) : Keys.UNBOUNDED, reference, BEYOND_COLLAR);
    }
}
