package org.nacre.session.internal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Destination;
import org.nacre.model.Phase;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;

/**
 * Rule 2617(b)(5)(B): a PAC order goes to the primary market's auctions. A limit order sent at 07:45 is routed to the
 * opening at 08:00; what returns trades here, and is routed to the close at 15:49:59.
 */
final class RouteToPrimaryAuction {
    /** A market order may join the close of a halted symbol from 15:50. */
    private static final Duration MARKET_ORDER_WINDOW = Duration.ofMinutes(10);

    private static final Cause ROUTED =
            new Cause(Reason.PRIMARY_AUCTION, Rules.PRIMARY_AUCTION, "it joins the primary market's auction");
    private static final Cause UNAVAILABLE = new Cause(
            Reason.PAC_UNAVAILABLE,
            Rules.PRIMARY_AUCTION,
            "no auction of the primary market can take a market order now");

    private RouteToPrimaryAuction() {}

    static boolean isHere(OpenOrder order) {
        return order.instructions.isPac() && order.place != OpenOrder.Place.AWAY;
    }

    /** The auction that takes the PAC orders of every symbol at this time, if one does. */
    static @Nullable Destination scheduledAuction(Clock clock) {
        return switch (clock.stage()) {
            case OPENING_ROUTES -> Destination.OPENING;
            case CLOSING_ROUTES -> Destination.CLOSING;
            default -> null;
        };
    }

    static boolean hasReopening(boolean regulatoryHalt, Clock clock) {
        return regulatoryHalt && clock.stage() == Clock.Stage.REGULAR_HOURS;
    }

    /** Routes or cancels an order on receipt, and returns whether it did. If not, the order trades or queues here first. */
    static boolean intercept(OpenOrder order, Phase phase, HaltStatus halt, Router router, Venue venue) {
        Clock clock = venue.clock();
        Destination auction = hasReopening(halt.regulatory, clock) ? Destination.REOPENING : scheduledAuction(clock);
        if (order.isMarket()
                && clock.hasReached(Clock.Stage.REGULAR_HOURS)
                && !takesMarketOrders(auction, clock, halt)) {
            venue.ledger().cancel(order, UNAVAILABLE);
            return true;
        }
        if (auction == null || phase == Phase.CONTINUOUS) {
            return false;
        }
        venue.ledger().stamp(order);
        send(order, auction, router);
        return true;
    }

    /** Routes a limit order that would rest or queue here if routing to the close has begun, and returns whether it did. */
    static boolean routeToClose(OpenOrder order, Router router, Clock clock) {
        boolean due = order.instructions.isPac() && clock.stage() == Clock.Stage.CLOSING_ROUTES;
        if (due) {
            send(order, Destination.CLOSING, router);
        }
        return due;
    }

    static void send(OpenOrder order, Destination auction, Router router) {
        router.send(order, auction, order.limit, ROUTED);
    }

    private static boolean takesMarketOrders(@Nullable Destination auction, Clock clock, HaltStatus halt) {
        return halt.regulatory
                && (auction == Destination.REOPENING || (halt.closeHeld && clock.isWithinOfClose(MARKET_ORDER_WINDOW)));
    }
}
