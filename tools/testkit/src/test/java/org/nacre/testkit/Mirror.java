package org.nacre.testkit;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nacre.model.Instrument;
import org.nacre.model.Percent;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.Ticks;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Command;
import org.nacre.model.command.LastSale;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.SetMemberLimits;
import org.nacre.model.command.SetPort;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.Trade;

/** Turns buys into sells, and reflects prices about $20.00, far from any change of tick size. */
final class Mirror {
    private static final Price AXIS = Price.parse("20.00");

    /** The dollar values outweigh the percentages, which have no mirror image. */
    static final Rulebook RULEBOOK = Rulebook.standard()
            .withCollar(Price.parse("3.00"))
            .withProtection(PriceProtection.of(Price.parse("2.50"), Percent.ZERO));

    static final Instrument EQUITY = Instrument.equity("XYZ").withPriorClose(AXIS);
    static final Instrument OPTION =
            Instrument.option("OPT").withTicks(Ticks.PENNY_ALL).withPriorClose(AXIS);

    private Mirror() {}

    /** Percentages, notional limits, the short sale test and the ends of the price range know buys from sells. */
    static boolean hasImage(Command command) {
        if (command instanceof NewOrder order) {
            return order.instructions().ownProtection().isEmpty() && isNear(order.price());
        } else if (command instanceof Replace replace) {
            return isNear(replace.price());
        }
        return !(command instanceof SetPort
                || command instanceof SetMemberLimits
                || command instanceof ShortSaleRestriction);
    }

    static Command image(Command command) {
        if (command instanceof NewOrder order) {
            Side side = order.side().opposite();
            return order.price()
                    .map(limit -> NewOrder.limit(order.id(), order.symbol(), side, order.quantity(), image(limit)))
                    .orElse(NewOrder.market(order.id(), order.symbol(), side, order.quantity()))
                    .with(order.instructions())
                    .withPort(order.port());
        } else if (command instanceof Replace replace) {
            return replace.price().map(limit -> replace.withPrice(image(limit))).orElse(replace);
        } else if (command instanceof AwayQuote quote) {
            AwayQuote none = AwayQuote.none(quote.symbol());
            AwayQuote bid =
                    quote.offer().map(price -> none.withBid(image(price))).orElse(none);
            return quote.bid().map(price -> bid.withOffer(image(price))).orElse(bid);
        } else if (command instanceof Bands bands) {
            return Bands.of(bands.symbol(), image(bands.upper()), image(bands.lower()));
        } else if (command instanceof LastSale sale) {
            return LastSale.of(sale.symbol(), image(sale.price()));
        }
        return command instanceof AwayFill fill
                ? AwayFill.of(fill.orderId(), fill.quantity(), image(fill.price()))
                : command;
    }

    /** What an event says, or what its mirror image would. */
    static List<Object> facts(Event event, boolean mirrored) {
        UnaryOperator<Price> price = mirrored ? Mirror::image : UnaryOperator.identity();
        List<Object> facts = new ArrayList<>(List.of(event.getClass().getSimpleName(), event.reason(), event.rule()));
        if (event instanceof OrderEvent about) {
            facts.add(about.orderId());
        }
        if (event instanceof Trade trade) {
            List<Long> ids = List.of(trade.buyOrderId(), trade.sellOrderId());
            Collections.addAll(
                    facts, mirrored ? Lists.reverse(ids) : ids, trade.quantity(), price.apply(trade.price()));
            Collections.addAll(facts, trade.origin(), trade.takerSide().map(side -> mirrored ? side.opposite() : side));
        } else if (event instanceof OrderPriced placed) {
            Collections.addAll(
                    facts,
                    placed.workingPrice().map(price),
                    placed.displayPrice().map(price));
            Collections.addAll(facts, placed.open(), placed.shown());
        } else if (event instanceof OrderRouted route) {
            Collections.addAll(
                    facts, route.quantity(), route.price().map(price), route.destination(), route.isRetail());
        } else if (event instanceof OrderCancelled cancel) {
            facts.add(cancel.quantity());
        }
        return facts;
    }

    private static Price image(Price price) {
        return AXIS.plus(AXIS).minus(price);
    }

    private static boolean isNear(Optional<Price> price) {
        return Math.abs(price.orElse(AXIS).minus(AXIS).micros()) < AXIS.micros() / 2;
    }
}
