package org.nacre.book.internal;

import static java.lang.Math.min;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Optional;
import org.nacre.model.Explanation;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Percent;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.event.Trade;
import org.nacre.model.event.internal.ImmutableTrade;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.check.Decimals;
import org.nacre.pricing.Fees;
import org.nacre.pricing.internal.TickGrid;

/** The record of trades: it gives each its number, its time and its fees, and reports it. */
public final class Tape {

    private static final Optional<Side> BUY_TAKES = Optional.of(Side.BUY);
    private static final Optional<Side> SELL_TAKES = Optional.of(Side.SELL);

    private final Fees fees;
    private final Outbox outbox;
    private LocalTime time = LocalTime.MIDNIGHT;
    private long lastId;

    // What one share costs the taker and the maker. A schedule in dollars a share gives the same at every price from
    // $1.00.
    private final boolean perShare;
    private long ratesPrice;
    private BigDecimal takerFee = BigDecimal.ZERO;
    private BigDecimal makerFee = BigDecimal.ZERO;

    Tape(FeeSchedule schedule, Outbox outbox) {
        this.fees = Fees.of(schedule);
        this.perShare = schedule.fee().percent().equals(Percent.ZERO)
                && schedule.rebate().percent().equals(Percent.ZERO);
        this.outbox = outbox;
    }

    public void setTime(LocalTime now) {
        time = now;
    }

    public long nextId() {
        return ++lastId;
    }

    public long lastId() {
        return lastId;
    }

    public void continueFrom(long savedId) {
        lastId = savedId;
    }

    /** Reports a trade of the opening match, which has no taker and is free. */
    public void opening(long id, OpenOrder buy, OpenOrder sell, int quantity, Price price, Explanation why) {
        BigDecimal free = Decimals.dollars(0);
        outbox.add(ImmutableTrade.of(
                why,
                id,
                time,
                buy.symbol(),
                buy.id(),
                buy.port(),
                buy.open(),
                free,
                sell.id(),
                sell.port(),
                sell.open(),
                free,
                quantity,
                price,
                Optional.empty(),
                Trade.Origin.OPENING));
    }

    void trade(
            long id,
            BookOrder taker,
            BookOrder maker,
            int quantity,
            Price price,
            Trade.Origin origin,
            Explanation why) {
        long priceForRates = perShare ? min(price.micros(), TickGrid.ONE_DOLLAR) : price.micros();
        if (priceForRates != ratesPrice) {
            ratesPrice = priceForRates;
            takerFee = fees.fee(1, price);
            makerFee = fees.rebate(1, price).negate();
        }
        boolean buyTakes = taker.side() == Side.BUY;
        BookOrder buy = buyTakes ? taker : maker;
        BookOrder sell = buyTakes ? maker : taker;
        outbox.add(ImmutableTrade.of(
                why,
                id,
                time,
                taker.symbol(),
                buy.id(),
                buy.port(),
                buy.open(),
                buyTakes ? takerFee : makerFee,
                sell.id(),
                sell.port(),
                sell.open(),
                buyTakes ? makerFee : takerFee,
                quantity,
                price,
                buyTakes ? BUY_TAKES : SELL_TAKES,
                origin));
    }
}
