package org.nacre.session.internal;

import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.time.LocalTime;
import java.util.stream.Stream;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.TradingHours;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.OutsideMarket;

/** Short ways to state the facts that a session is given. */
final class Facts {
    private Facts() {}

    static SymbolSession session(String time) {
        return new SymbolSession(
                Instrument.equity("XYZ"),
                Rulebook.standard(),
                new Clock(TradingHours.standard(), LocalTime.parse(time)));
    }

    static OpenOrder order(long id, Side side, String limit, Instructions... instructions) {
        NewOrder order = limit.equals("market")
                ? NewOrder.market(id, "XYZ", side, 100)
                : NewOrder.limit(id, "XYZ", side, 100, Price.parse(limit));
        return OpenOrder.of(
                order.with(Stream.of(instructions).reduce(Instructions.none(), Instructions::and)), 0, false);
    }

    /** An away quote with no bands. A side may be empty. */
    static OutsideMarket away(String bid, String offer) {
        return outside(bid, offer, "", "", false);
    }

    static OutsideMarket outside(String bid, String offer, String lowerBand, String upperBand, boolean restricted) {
        return new OutsideMarket(
                new OutsideMarket.OneSide(key(BUY, bid, Keys.NONE), 100, key(BUY, upperBand, Keys.UNBOUNDED)),
                new OutsideMarket.OneSide(key(SELL, offer, Keys.NONE), 100, key(SELL, lowerBand, Keys.UNBOUNDED)),
                restricted);
    }

    static Collar collar(Side side, String price) {
        return new Collar(
                key(side, price, Keys.UNBOUNDED), 1, new Cause(Reason.TRADING_COLLAR, Rules.TRADING_COLLAR, "{price}"));
    }

    static String text(Decision decision) {
        return decision.action() + " " + decision.why().reason()
                + (decision.action() == Decision.Action.ROUTE
                        ? " " + decision.destination() + " " + Keys.price(decision.price())
                        : "");
    }

    private static long key(Side side, String price, long ifEmpty) {
        return price.isEmpty() ? ifEmpty : Keys.of(side, Price.parse(price));
    }
}
