package org.nacre.replay.internal.run;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.Trade;
import org.nacre.pricing.Fees;
import org.nacre.replay.Fill.Role;
import org.nacre.replay.internal.book.Clock;

/** Turns the engine's trades into the user's fills, and enters those in the account. */
final class Fills {
    private static final BigDecimal FREE = Account.dollars(BigDecimal.ZERO);
    private static final Explanation IN_AUCTION = new ReplayRule(
            Reason.OPENING,
            "Recorded auction",
            "the order ranked before one that traded in an auction, where all trade at one price");

    private final Fees fees;
    private final Clock clock;
    private final OwnOrders orders;
    private final Valuation valuation;

    /** One order's part in a trade, as the engine's event gives it. */
    private record Part(long tradeId, long orderId, String port, long shares, long open) {}

    Fills(Fees fees, Clock clock, OwnOrders orders, Valuation valuation) {
        this.fees = fees;
        this.clock = clock;
        this.orders = orders;
        this.valuation = valuation;
    }

    /** Enters the side of a trade that is the user's. An auction is free, as the exchange's own opening match is. */
    OwnFill enter(Trade trade, Side side, @Nullable Price auction) {
        Part part = side == Side.BUY
                ? new Part(trade.tradeId(), trade.buyOrderId(), trade.buyPort(), trade.quantity(), trade.buyOpen())
                : new Part(trade.tradeId(), trade.sellOrderId(), trade.sellPort(), trade.quantity(), trade.sellOpen());
        if (auction != null) {
            return enter(part, auction, Role.AUCTION, FREE, IN_AUCTION);
        }
        Role role = trade.takerSide().equals(Optional.of(side)) ? Role.TAKER : Role.MAKER;
        BigDecimal fee = side == Side.BUY ? trade.buyFee() : trade.sellFee();
        return enter(part, trade.price(), role, fee, trade.explanation());
    }

    /** The other market's fees are not known, so it is taken to charge what this exchange charges a taker. */
    OwnFill enter(OrderFilledAway away) {
        long open = orders.get(away.orderId()).open - away.quantity();
        Part part = new Part(away.tradeId(), away.orderId(), away.port(), away.quantity(), open);
        return enter(part, away.price(), Role.ROUTED, fees.fee(away.quantity(), away.price()), away.explanation());
    }

    private OwnFill enter(Part part, Price price, Role role, BigDecimal fee, Explanation why) {
        OwnOrder order = orders.get(part.orderId());
        OwnFill fill = new OwnFill(
                valuation.count(),
                clock.row(),
                clock.now(),
                clock.dateTime(clock.now()),
                part.tradeId(),
                part.orderId(),
                part.port(),
                order.side,
                part.shares(),
                price,
                part.open(),
                role,
                fee,
                why,
                Optional.ofNullable(role == Role.MAKER || role == Role.AUCTION ? order.placement : null));
        orders.resize(part.orderId(), part.open());
        valuation.add(fill);
        return fill;
    }
}
