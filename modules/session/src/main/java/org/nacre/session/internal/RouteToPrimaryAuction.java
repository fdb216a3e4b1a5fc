package org.nacre.session.internal;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Destination;
import org.nacre.model.Phase;
import org.nacre.model.Reason;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;

/**
 * Rule 2617(b)(5)(B): a PAC order goes to the auctions of the primary market, which lists the symbol. A limit order sent at
 * 07:45 is routed to the opening at 08:00; what returns trades here, and is routed to the close at 15:49:59.
 */
public final class RouteToPrimaryAuction {
    /** A market order may join the close of a halted symbol from 15:50. */
    private static final Duration MARKET_ORDER_WINDOW = Duration.ofMinutes(10);

    private static final Cause ROUTED =
            new Cause(Reason.PRIMARY_AUCTION, Rules.PRIMARY_AUCTION, "it joins the primary market's auction");
    private static final Decision UNAVAILABLE = Decision.cancel(new Cause(
            Reason.PAC_UNAVAILABLE,
            Rules.PRIMARY_AUCTION,
            "no auction of the primary market can take a market order now"));

    private RouteToPrimaryAuction() {}

    /** The auction that takes the PAC orders of every symbol at this time, if one does. */
    public static Optional<Destination> scheduled(Clock clock) {
        return switch (clock.stage()) {
            case OPENING_ROUTES -> Optional.of(Destination.OPENING);
            case CLOSING_ROUTES -> Optional.of(Destination.CLOSING);
            default -> Optional.empty();
        };
    }

    /** The auction that takes a symbol's PAC orders when such a halt begins, if one does. */
    public static Optional<Destination> afterHalt(boolean regulatory, Clock clock) {
        return regulatory && clock.stage() == Clock.Stage.REGULAR_HOURS
                ? Optional.of(Destination.REOPENING)
                : Optional.empty();
    }

    public static Decision route(NewOrder order, Destination auction) {
        return new Decision(Decision.Action.ROUTE, ROUTED, auction, Keys.limit(order));
    }

    /** What becomes of a PAC order on receipt, or null if it trades or queues here first. */
    static @Nullable Decision onReceipt(NewOrder order, Phase phase, HaltStatus halt, Clock clock) {
        Destination auction =
                afterHalt(halt.regulatory(), clock).or(() -> scheduled(clock)).orElse(null);
        if (order.isMarket() && clock.hasBegunRegularHours() && !takesMarketOrders(auction, clock, halt)) {
            return UNAVAILABLE;
        }
        return auction == null || phase == Phase.CONTINUOUS ? null : route(order, auction);
    }

    /** Whether an order that would rest or queue here goes to the closing auction instead. */
    static boolean goesToClose(NewOrder order, Clock clock) {
        return order.instructions().isPac() && clock.stage() == Clock.Stage.CLOSING_ROUTES;
    }

    private static boolean takesMarketOrders(@Nullable Destination auction, Clock clock, HaltStatus halt) {
        return halt.regulatory()
                && (auction == Destination.REOPENING
                        || (halt.closeHeld() && clock.isWithinOfClose(MARKET_ORDER_WINDOW)));
    }
}
