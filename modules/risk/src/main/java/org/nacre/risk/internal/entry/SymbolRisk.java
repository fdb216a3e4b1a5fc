package org.nacre.risk.internal.entry;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;
import org.nacre.risk.LimitOrderPriceProtection;
import org.nacre.risk.TradingCollar;
import org.nacre.risk.internal.References;

/**
 * Answers, for one symbol, whether an order may come in and how far it may go. Options have neither price check. A quote
 * is the side of the NBBO that the order would trade with, as a key, or {@link Keys#NONE}.
 */
public final class SymbolRisk {
    private static final Cause BEYOND_COLLAR = new Cause(
            Reason.TRADING_COLLAR,
            Rules.TRADING_COLLAR,
            "{price} is beyond its collar of {collar}, which was set from the last sale or prior close, {reference}");

    private final References references;
    private final TradingCollar tradingCollar;
    private final long dollarValue;
    private final boolean applies;

    /** By side, the collar of orders with no width of their own. It is worked out again when the reference changes. */
    private final Collar[] standardCollars = {Collar.NONE, Collar.NONE};

    public SymbolRisk(Instrument instrument, Rulebook rulebook) {
        this.references = new References(instrument);
        this.tradingCollar = TradingCollar.of(rulebook);
        this.dollarValue = rulebook.collar().micros();
        this.applies = !instrument.isOption();
    }

    public References references() {
        return references;
    }

    /** The price check of an order that has waited or been away, unless it has had one. */
    public @Nullable Explanation checkPriceOnce(OpenOrder order, PortRisk port, long quote) {
        return order.hasPassedProtection() ? null : checkPrice(order.request(), port, quote);
    }

    /** The Trading Collar of an order that comes in now. One that takes part in the opening cannot set its own. */
    public Collar collar(NewOrder order, boolean eligibleForOpening) {
        Optional<Price> ownWidth =
                eligibleForOpening ? Optional.empty() : order.instructions().ownCollar();
        return isInsideAnyCollar(order) ? Collar.NONE : collar(order.side(), ownWidth, order.isMarket());
    }

    /** A quick test, true of most limits: neither the standard collar nor its own can be narrow enough to matter, so none need be worked out. */
    public boolean isInsideAnyCollar(NewOrder order) {
        long reference = references.forCollar();
        Optional<Price> own = order.instructions().ownCollar();
        long least = own.isPresent() ? Math.min(own.get().micros(), dollarValue) : dollarValue;
        return reference == References.MISSING || Keys.limit(order) <= Keys.of(order.side(), reference) + least;
    }

    public Collar collar(Side side, Optional<Price> ownWidth, boolean market) {
        long reference = references.forCollar();
        if (!applies || reference == References.MISSING) {
            return Collar.NONE;
        } else if (ownWidth.isPresent()) {
            return ownCollar(side, Price.ofMicros(reference), ownWidth.get(), market);
        }
        int index = Keys.index(side);
        if (standardCollars[index].referenceMicros() != reference) {
            standardCollars[index] = at(side, tradingCollar.price(side, Price.ofMicros(reference)), reference);
        }
        return standardCollars[index];
    }

    /** Why an order fails Limit Order Price Protection, if it does. One that does not reach the quote always passes. */
    public @Nullable Explanation checkPrice(NewOrder order, PortRisk port, long quote) {
        return !applies || order.isMarket() || order.instructions().peg().isPresent()
                ? null
                : protect(order, port, references.forProtection(quote));
    }

    private static @Nullable Explanation protect(NewOrder order, PortRisk port, long reference) {
        LimitOrderPriceProtection protection = port.protection(order.instructions());
        return reference == References.MISSING
                        || protection.allows(order.side(), order.price().orElseThrow(), Price.ofMicros(reference))
                ? null
                : protection.explain(order.side(), order.price().orElseThrow(), Price.ofMicros(reference));
    }

    private Collar ownCollar(Side side, Price reference, Price width, boolean market) {
        Optional<Price> collar = market
                ? tradingCollar.priceOfMarketOrder(side, reference, width)
                : tradingCollar.priceOfLimitOrder(side, reference, width);
        return at(side, collar, reference.micros());
    }

    private static Collar at(Side side, Optional<Price> price, long reference) {
        return new Collar(price.isPresent() ? Keys.of(side, price.get()) : Keys.UNBOUNDED, reference, BEYOND_COLLAR);
    }
}
