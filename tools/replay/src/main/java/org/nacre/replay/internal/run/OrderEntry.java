package org.nacre.replay.internal.run;

import static java.lang.Math.min;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.AwayReturn;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;
import org.nacre.replay.flow.Message;
import org.nacre.replay.flow.Shares;
import org.nacre.replay.internal.book.RecordedBook;
import org.nacre.replay.internal.book.ReplayEngine;

/**
 * Gives the engine the user's commands, and the away quote that they must respect.
 *
 * <p>The recorded book may show an order that the engine cannot hold, because it crosses the book or is off its tick. The
 * user must not trade at a worse price than that. So while an own order's limit reaches such a price, the engine is told
 * of it as an away quote, which the rules already forbid an order to trade through.
 */
final class OrderEntry {
    private static final ReplayRule IN_HALT =
            new ReplayRule(Reason.HALTED, "Recorded halt", "the recording is in a halt");

    private final String symbol;
    private final ReplayEngine engine;
    private final RecordedBook book;
    private final AwayMarket away;
    private final OwnOrders own;
    private final Reporter reporter;
    private BestPrices told = BestPrices.NONE;

    /** An order that is about to come in, new or replaced. */
    private record Incoming(Side side, long reach, boolean sweeps) {}

    OrderEntry(
            String symbol, ReplayEngine engine, RecordedBook book, AwayMarket away, OwnOrders own, Reporter reporter) {
        this.symbol = symbol;
        this.engine = engine;
        this.book = book;
        this.away = away;
        this.own = own;
        this.reporter = reporter;
    }

    /** Returns the id of the order that a command is about, and refuses a command that a member cannot send. */
    static long idOf(Command command) {
        if (command instanceof NewOrder order) {
            return order.id();
        } else if (command instanceof Replace replace) {
            return replace.orderId();
        } else if (command instanceof Cancel cancel) {
            return cancel.orderId();
        }
        throw new IllegalArgumentException("a strategy can submit a NewOrder, a Replace or a Cancel, not " + command);
    }

    void submit(Command command) {
        Incoming incoming = incoming(command);
        Price aside = incoming == null ? null : asideInReach(incoming.side().opposite(), incoming);
        if (book.isHalted() && !(command instanceof Cancel)) {
            refuse(command, IN_HALT);
        } else if (incoming != null && aside != null && incoming.sweeps()) {
            refuse(command, new ReplayRule(Reason.TRADE_THROUGH, "Crossed recording", cannotHold(aside)));
        } else {
            tellAwayQuote(incoming);
            engine.submit(command);
            if (aside != null) {
                reporter.note(idOf(command), cannotHold(aside) + ", so that price counts as an away quote");
            }
            settle();
        }
    }

    /** Brings the engine up to date with the away market and the recorded book, and answers what it has routed. */
    void settle() {
        if (!own.isEmpty()) {
            for (OrderRouted route = reporter.routed.poll(); route != null; route = reporter.routed.poll()) {
                answer(route);
            }
            tellAwayQuote(null);
        }
        book.releaseUncrossed();
    }

    /** The away market fills what its quote shows, and returns the rest. */
    private void answer(OrderRouted route) {
        Side contra = route.side().opposite();
        Price price = away.quote().price(contra);
        long shares = price != null && price.equals(told.price(contra)) ? away.take(contra, route.quantity()) : 0;
        if (price != null && shares > 0) {
            engine.submit(AwayFill.of(route.orderId(), shares, price));
        }
        if (shares < route.quantity()) {
            engine.submit(AwayReturn.of(route.orderId()));
        }
    }

    private void tellAwayQuote(@Nullable Incoming incoming) {
        PriceLevel bid = standIn(Side.BUY, incoming);
        PriceLevel offer = standIn(Side.SELL, incoming);
        BestPrices quote =
                bid == null && offer == null ? away.quote() : away.quote().and(BestPrices.of(bid, offer));
        if (quote.equals(told)) {
            return;
        }
        told = quote;
        AwayQuote command = AwayQuote.none(symbol);
        if (quote.bid().isPresent()) {
            command = command.withBid(quote.bid().get().price())
                    .withBidSize(min(quote.bid().get().size(), Message.MAX_SHARES));
        }
        if (quote.offer().isPresent()) {
            command = command.withOffer(quote.offer().get().price())
                    .withOfferSize(min(quote.offer().get().size(), Message.MAX_SHARES));
        }
        engine.submit(command);
    }

    /** A price off its tick is rounded toward the order that it holds back. */
    private @Nullable PriceLevel standIn(Side side, @Nullable Incoming incoming) {
        Price price = asideInReach(side, incoming);
        if (price == null) {
            Price best = book.bestAside(side);
            price = best != null && own.reaches(side.opposite(), best) ? best : null;
        }
        return price == null ? null : AwayMarket.onTick(new Shares(price, 1), side == Side.BUY);
    }

    private @Nullable Price asideInReach(Side side, @Nullable Incoming incoming) {
        Price best = incoming == null || incoming.side() == side ? null : book.bestAside(side);
        return incoming != null && best != null && incoming.reach() >= Shares.rank(incoming.side(), best) ? best : null;
    }

    private @Nullable Incoming incoming(Command command) {
        if (command instanceof NewOrder order) {
            return incoming(order.side(), order.price(), order.instructions().isIso());
        } else if (command instanceof Replace replace) {
            return engine.order(replace.orderId())
                    .filter(order -> !replace.price().or(order::limit).equals(order.limit())
                            || replace.quantity().orElse(0) > order.quantity())
                    .map(order -> incoming(
                            order.side(),
                            replace.price().or(order::limit),
                            order.instructions().isIso()))
                    .orElse(null);
        }
        return null;
    }

    private static Incoming incoming(Side side, Optional<Price> limit, boolean sweeps) {
        return new Incoming(side, OwnOrders.reach(side, limit), sweeps);
    }

    private void refuse(Command command, ReplayRule why) {
        long id = idOf(command);
        reporter.ownEvent(
                command instanceof NewOrder order
                        ? why.rejection(order)
                        : why.refusal(id, engine.order(id).map(OrderView::port).orElse("")));
    }

    private static String cannotHold(Price price) {
        return "the recording shows an order at " + price + " that is crossed or off its tick, which cannot be taken"
                + " and must not be passed";
    }
}
