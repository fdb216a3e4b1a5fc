package org.nacre.model.event;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Optional;
import java.util.function.LongFunction;
import org.immutables.value.Value;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.internal.check.Decimals;

/**
 * Two orders traded on this exchange. The order that was resting is the <i>maker</i>, and earns a rebate. The order that
 * came to it is the <i>taker</i>, and pays a fee.
 */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class Trade extends Event {
    /** How the two orders came to meet. More may come: give a {@code switch} a default. */
    public enum Origin {
        /** The taker came in: new, replaced, released from the queue, or back from a route. */
        ENTRY,
        /** The taker left its place on the book for a more aggressive price. */
        ADVANCE,
        /** The taker kept its place, and what had blocked it was gone. */
        UNBLOCK,
        /** They met in the opening match, which has no taker. */
        OPENING
    }

    /** For the exchange's own use. */
    protected Trade() {}

    /** Returns the trade's number, which the public feed gives too. Trades and away fills count up from 1, over all symbols. */
    public abstract long tradeId();

    /** Returns the time of the engine's clock, Eastern. A book on its own has no clock, and gives midnight. */
    public abstract LocalTime time();

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the buy's id. */
    public abstract long buyOrderId();

    /** Returns the name of the buy's port. */
    public abstract String buyPort();

    /** Returns the shares of the buy that are still open after this trade. */
    public abstract long buyOpen();

    /** Returns the dollars a share that the buyer pays the exchange: see {@link #buyFee}. */
    public abstract BigDecimal buyFeePerShare();

    /** Returns the sell's id. */
    public abstract long sellOrderId();

    /** Returns the name of the sell's port. */
    public abstract String sellPort();

    /** Returns the shares of the sell that are still open after this trade. */
    public abstract long sellOpen();

    /** Returns the dollars a share that the seller pays the exchange: see {@link #buyFee}. */
    public abstract BigDecimal sellFeePerShare();

    /** Returns the shares or contracts. */
    public abstract long quantity();

    /** Returns the price. */
    public abstract Price price();

    /** Returns the side that removed liquidity: none in the opening match. */
    public abstract Optional<Side> takerSide();

    /** Returns how the orders came to meet. */
    public abstract Origin origin();

    /**
     * Returns the dollars that the buyer pays the exchange under the rulebook's schedule, exact and unrounded. A rebate is
     * negative. The opening match has neither a maker nor a taker, and is free.
     */
    public final BigDecimal buyFee() {
        return Decimals.dollars(buyFeePerShare().multiply(BigDecimal.valueOf(quantity())));
    }

    /** Returns the dollars that the seller pays the exchange, as {@link #buyFee} does for the buyer. */
    public final BigDecimal sellFee() {
        return Decimals.dollars(sellFeePerShare().multiply(BigDecimal.valueOf(quantity())));
    }

    @Override
    final String headline(LongFunction<String> names) {
        return names.apply(buyOrderId()) + " buys " + quantity() + " @ " + price() + " from "
                + names.apply(sellOrderId());
    }
}
