package org.nacre.risk;

import java.util.Optional;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.command.Halt;
import org.nacre.model.internal.check.Require;
import org.nacre.pricing.internal.Keys;
import org.nacre.risk.internal.References;

/**
 * Chooses the price from which the two price checks measure, for one equity (Rules 2614(a)(1)(ix), 2618(b)(1)). Tell it of
 * the day's sales and halts as they happen.
 *
 * <pre>{@code
 * ReferencePrices references = ReferencePrices.of(Instrument.equity("XYZ").withPriorClose(Price.parse("25.00")));
 * references.forCollar();                     // 25.00, the prior close
 * references.trade(100, Price.parse("25.01"));
 * references.forCollar();                     // 25.01, the last sale
 * references.halt(Halt.regulatory("XYZ"));
 * references.forCollar();                     // empty: no collar until the first sale after the halt
 * }</pre>
 */
public final class ReferencePrices {
    private final References references;

    private ReferencePrices(Instrument instrument) {
        references = new References(instrument);
    }

    /** Returns the references of this instrument at the start of a day. */
    public static ReferencePrices of(Instrument instrument) {
        return new ReferencePrices(instrument);
    }

    /** Notes a sale that any market reported to the consolidated tape since regular hours began. */
    public void sale(Price price) {
        Require.price(price.micros(), "a last sale");
        references.sale(price, true);
    }

    /** Notes a trade on this exchange. One of less than a round lot does not count. */
    public void trade(long quantity, Price price) {
        Require.quantity(quantity, "a trade's quantity");
        Require.price(price.micros(), "a trade's price");
        references.trade(quantity, price.micros());
    }

    /** Notes a halt. A regulatory one leaves the collar with no reference until the first sale after it ends. */
    public void halt(Halt halt) {
        references.halt(halt);
    }

    /** Notes the end of a halt. */
    public void resume() {
        references.resume();
    }

    /** Returns the reference of the {@link TradingCollar}: the last sale, or else the prior close. */
    public Optional<Price> forCollar() {
        return price(references.forCollar());
    }

    /**
     * Returns the reference of {@link LimitOrderPriceProtection}: the quote, or else the last sale, or else the prior close.
     *
     * @param quote the national best offer for a buy and the national best bid for a sell, if there is one
     */
    public Optional<Price> forProtection(Optional<Price> quote) {
        quote.ifPresent(price -> Require.price(price.micros(), "a quote"));
        return price(references.forProtection(quote.map(Price::micros).orElse(Keys.NONE)));
    }

    private static Optional<Price> price(long micros) {
        return micros == References.MISSING ? Optional.empty() : Optional.of(Price.ofMicros(micros));
    }
}
