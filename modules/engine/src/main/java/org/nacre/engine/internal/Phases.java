package org.nacre.engine.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.nacre.book.internal.SharedState;
import org.nacre.model.Destination;
import org.nacre.model.Explanation;
import org.nacre.model.Phase;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Halt;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.PhaseChanged;
import org.nacre.model.internal.OpenOrder;
import org.nacre.pricing.internal.Collar;
import org.nacre.session.internal.Clock;
import org.nacre.session.internal.OpeningProcess;
import org.nacre.session.internal.RouteToPrimaryAuction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out what a moment of the day brings: a scheduled time, a halt, an opening, the close. The sessions decide which. */
final class Phases {
    private static final Logger LOG = LoggerFactory.getLogger(Phases.class);

    private final Clock clock;
    private final SharedState shared;
    private final Directory<Market> markets;

    Phases(Clock clock, SharedState shared, Directory<Market> markets) {
        this.clock = clock;
        this.shared = shared;
        this.markets = markets;
        shared.tape().setTime(clock.time());
    }

    /** Runs each scheduled time up to this one, for each symbol in the order declared. A move that passes none visits none. */
    void moveClock(LocalTime time) {
        while (clock.stepToward(time)) {
            shared.tape().setTime(clock.time());
            RouteToPrimaryAuction.scheduled(clock).ifPresent(auction -> route(markets.all(), auction));
            markets.all().forEach(this::followClock);
        }
        shared.tape().setTime(time);
    }

    void level3Halt() {
        LOG.info("{}: Level 3 halt", clock.time());
        clock.level3Halt();
        for (Market market : markets.all()) {
            market.book.apply(AwayQuote.none(market.book.symbol()));
            followClock(market);
        }
    }

    void halt(Market market, Halt halt) {
        market.risk.references().halt(halt);
        market.book.apply(AwayQuote.none(halt.symbol()));
        market.session.halt(halt).ifPresent(change -> carryOut(market, change));
        RouteToPrimaryAuction.afterHalt(halt.isRegulatory(), clock)
                .ifPresent(auction -> route(List.of(market), auction));
    }

    void resume(Market market) {
        market.risk.references().resume();
        market.session.resume().ifPresent(this::announce);
    }

    void forceOpen(Market market) {
        if (market.session.isOpeningDue()) {
            open(market);
        }
    }

    /** After a symbol's orders or market have changed, its book settles, or an opening that is due runs if it now can. */
    void settle(Market market) {
        if (market.session.isTrading()) {
            market.book.settle();
        } else if (market.session.isOpeningDue() && market.session.canOpen(market.book.outside())) {
            open(market);
        }
    }

    void announce(PhaseChanged change) {
        LOG.debug("{}: {} is {}", clock.time(), change.symbol(), change.phase());
        shared.outbox().add(change);
        shared.feed().status(change.symbol(), change.phase());
    }

    private void followClock(Market market) {
        market.session.followClock().ifPresent(change -> carryOut(market, change));
        settle(market);
    }

    /** The book is emptied before the news goes out, since the feed is silent outside continuous trading. */
    private void carryOut(Market market, PhaseChanged change) {
        List<OpenOrder> stopped = new ArrayList<>();
        market.book.orders().forEach(order -> stopped.add(market.book.withdraw(order)));
        if (change.phase() == Phase.CLOSED) {
            market.drainQueue(each -> stopped.add(each.order()));
        }
        announce(change);
        stopped.forEach(order -> market.divert(order, market.session.onTradingStopped(order.request()), false));
    }

    private void open(Market market) {
        // Each order that has just come gets its price check and its collar before any trade moves their references.
        List<OpeningProcess.Entrant> entrants = new ArrayList<>();
        market.drainQueue(each -> {
            NewOrder request = each.order().request();
            Explanation refusal = market.checkPriceOnce(each.order());
            if (refusal != null) {
                market.end(each.order(), refusal);
            } else {
                entrants.add(new OpeningProcess.Entrant(
                        each.order(),
                        each.needsCollar()
                                ? market.risk.collar(request, OpeningProcess.isEligible(request))
                                : Collar.NONE));
            }
        });
        announce(market.session.open());
        OpeningProcess match = market.session.openingMatch(entrants, market.book.outside());
        match.steps().forEach(step -> carryOut(market, step));
        match.left().forEach(left -> {
            market.trade(left.order(), market.portOf(left.order()), left.collar());
            market.book.settle();
        });
    }

    private void carryOut(Market market, OpeningProcess.Step step) {
        if (step instanceof OpeningProcess.Collared collared) {
            market.end(collared.order(), collared.why());
        } else if (step instanceof OpeningProcess.Pair pair) {
            long tradeId = shared.tape().nextId();
            shared.feed().hiddenTrade(market.book.symbol(), tradeId, pair.quantity(), pair.price());
            shared.tape().opening(tradeId, pair.buy(), pair.sell(), pair.quantity(), pair.price(), pair.why());
        }
    }

    /** The PAC orders of these symbols go to an auction together, oldest first. */
    private void route(Collection<Market> symbols, Destination auction) {
        List<OpenOrder> orders = symbols.stream()
                .flatMap(market -> Stream.concat(
                        market.book.pacOrders(), market.session.queue().pacOrders()))
                .sorted(OpenOrder.OLDEST_FIRST)
                .toList();
        for (OpenOrder order : orders) {
            Market market = requireNonNull(markets.find(order.symbol()));
            market.divert(market.withdraw(order.id()), RouteToPrimaryAuction.route(order.request(), auction), false);
        }
    }
}
