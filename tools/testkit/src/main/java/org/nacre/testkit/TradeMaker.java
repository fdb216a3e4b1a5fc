package org.nacre.testkit;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Trade;
import org.nacre.model.event.internal.ImmutableTrade;
import org.nacre.pricing.Fees;

/**
 * Makes a {@link Trade} for a test: see {@link Events#trade}. Unless told otherwise it is trade 1 at 10:00, at the resting
 * order's limit, for the smaller of the two quantities, with the standard fees.
 */
public final class TradeMaker {
    private final NewOrder resting;
    private final NewOrder incoming;
    private long id = 1;
    private LocalTime time = LocalTime.of(10, 0);
    private long quantity;
    private @Nullable Price price;
    private FeeSchedule schedule = FeeSchedule.standard();
    private Trade.Origin origin = Trade.Origin.ENTRY;

    TradeMaker(NewOrder resting, NewOrder incoming) {
        checkArgument(
                resting.side() != incoming.side() && resting.symbol().equals(incoming.symbol()),
                "a trade needs a buy and a sell of one symbol, not %s and %s",
                resting,
                incoming);
        this.resting = resting;
        this.incoming = incoming;
        quantity = Math.min(resting.quantity(), incoming.quantity());
    }

    /** Sets the trade's id. */
    public TradeMaker id(long tradeId) {
        id = tradeId;
        return this;
    }

    /** Sets the time. */
    public TradeMaker time(LocalTime clock) {
        time = requireNonNull(clock, "time");
        return this;
    }

    /** Sets the shares, which both orders must have. */
    public TradeMaker quantity(long shares) {
        long most = Math.min(resting.quantity(), incoming.quantity());
        checkArgument(shares > 0 && shares <= most, "these orders can trade from 1 to %s shares, not %s", most, shares);
        quantity = shares;
        return this;
    }

    /** Sets the price. */
    public TradeMaker price(Price traded) {
        price = requireNonNull(traded, "price");
        return this;
    }

    /** Sets the schedule from which the fee and the rebate are worked out. */
    public TradeMaker fees(FeeSchedule fees) {
        schedule = requireNonNull(fees, "fees");
        return this;
    }

    /** Sets how the orders met. A trade of the opening has no taker and no fees. */
    public TradeMaker origin(Trade.Origin how) {
        origin = requireNonNull(how, "origin");
        return this;
    }

    /** Returns the trade. */
    public Trade build() {
        Price traded = price == null ? Events.limit(resting) : price;
        boolean opening = origin == Trade.Origin.OPENING;
        BigDecimal free = Price.ZERO.toBigDecimal();
        BigDecimal takerPays = opening ? free : Fees.of(schedule).fee(1, traded);
        BigDecimal makerPays =
                opening ? free : Fees.of(schedule).rebate(1, traded).negate();
        boolean buyTakes = incoming.side() == Side.BUY;
        NewOrder buy = buyTakes ? incoming : resting;
        NewOrder sell = buyTakes ? resting : incoming;
        return ImmutableTrade.builder()
                .explanation(Events.because(opening ? Reason.OPENING : Reason.PRICE_TIME))
                .tradeId(id)
                .time(time)
                .symbol(buy.symbol())
                .buyOrderId(buy.id())
                .buyPort(buy.port())
                .buyOpen(buy.quantity() - quantity)
                .buyFeePerShare(buyTakes ? takerPays : makerPays)
                .sellOrderId(sell.id())
                .sellPort(sell.port())
                .sellOpen(sell.quantity() - quantity)
                .sellFeePerShare(buyTakes ? makerPays : takerPays)
                .quantity(quantity)
                .price(traded)
                .takerSide(Optional.of(incoming.side()).filter(side -> !opening))
                .origin(origin)
                .build();
    }
}
