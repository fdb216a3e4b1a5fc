package org.nacre.testkit;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.nacre.model.Amendment;
import org.nacre.model.Destination;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.event.CancelPending;
import org.nacre.model.event.Event;
import org.nacre.model.event.MemberStatusChanged;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderRefilled;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.OrderRested;
import org.nacre.model.event.OrderRouted;
import org.nacre.model.event.Trade;

/** Whole days keep every invariant, and keep reaching the hard parts of the rules. */
class InvariantsTest {
    private static final Map<String, Predicate<Event>> EQUITY_HAPPENINGS = Map.ofEntries(
            Map.entry("half-tick trade", is(Trade.class, Reason.HALF_TICK)),
            Map.entry(
                    "sub-dollar half-tick trade",
                    event -> event instanceof Trade trade
                            && trade.reason().equals(Reason.HALF_TICK)
                            && trade.price().compareTo(Price.parse("1")) < 0),
            Map.entry("slide", is(OrderRested.class, Reason.PRICE_SLIDING)),
            Map.entry("trade of an advance", trade(Trade.Origin.ADVANCE)),
            Map.entry("unblocking", trade(Trade.Origin.UNBLOCK)),
            Map.entry("opening match", trade(Trade.Origin.OPENING)),
            Map.entry("refill", OrderRefilled.class::isInstance),
            Map.entry("collar cancel", is(OrderCancelled.class, Reason.TRADING_COLLAR)),
            Map.entry("Post Only cancel", is(OrderCancelled.class, Reason.POST_ONLY)),
            Map.entry("move to a band", is(OrderMoved.class, Reason.PRICE_BANDS)),
            Map.entry("suspended peg", is(OrderMoved.class, Reason.SUSPENDED)),
            Map.entry("away fill", OrderFilledAway.class::isInstance),
            Map.entry("cancel of routed shares", CancelPending.class::isInstance),
            Map.entry("route to the away quote", route(Destination.IOC)),
            Map.entry("route to the opening", route(Destination.OPENING)),
            Map.entry("route to a re-opening", route(Destination.REOPENING)),
            Map.entry("route to the close", route(Destination.CLOSING)),
            Map.entry("self-trade decrement", OrderDecremented.class::isInstance),
            Map.entry("short sale held", is(OrderPriced.class, Reason.SHORT_SALE)),
            Map.entry("notional limit passed", is(MemberStatusChanged.class, Reason.RISK_LIMIT)),
            Map.entry(
                    "order over a limit",
                    is(OrderRejected.class, Reason.MAX_SHARES).or(is(OrderRejected.class, Reason.MAX_NOTIONAL))),
            Map.entry("mass cancel", is(OrderCancelled.class, Reason.MASS_CANCEL)));

    private static final Map<String, Predicate<Event>> OPTION_HAPPENINGS = Map.of(
            "Managed Interest", is(OrderMoved.class, Reason.MANAGED_INTEREST),
            "Post-Only Price", is(OrderMoved.class, Reason.POST_ONLY_PRICE),
            "new timestamp", event -> event instanceof OrderMoved move && !move.isTimestampKept(),
            "trade of an advance", trade(Trade.Origin.ADVANCE),
            "price protection", is(OrderCancelled.class, Reason.PRICE_PROTECTION),
            "self-trade", is(OrderCancelled.class, Reason.SELF_TRADE));

    @Property(tries = 500)
    void equityDays(@ForAll("equities") TradingDay day) {
        cover(EQUITY_HAPPENINGS, day.check());
        for (Amendment amendment : Amendment.values()) {
            cover("without " + amendment, !day.rulebook().has(amendment));
        }
    }

    @Property(tries = 150)
    void optionDays(@ForAll("options") TradingDay day) {
        cover(OPTION_HAPPENINGS, day.check());
    }

    @Provide
    Arbitrary<TradingDay> equities() {
        return TradingDays.equities();
    }

    @Provide
    Arbitrary<TradingDay> options() {
        return TradingDays.options();
    }

    private static void cover(Map<String, Predicate<Event>> happenings, List<Event> events) {
        happenings.forEach((name, happens) -> cover(name, events.stream().anyMatch(happens)));
    }

    private static void cover(String name, boolean happened) {
        Statistics.label(name)
                .collect(happened)
                .coverage(days -> days.check(true).percentage(share -> share >= 1));
    }

    private static Predicate<Event> is(Class<? extends Event> kind, Reason reason) {
        return event -> kind.isInstance(event) && event.reason().equals(reason);
    }

    private static Predicate<Event> trade(Trade.Origin origin) {
        return event -> event instanceof Trade trade && trade.origin() == origin;
    }

    private static Predicate<Event> route(Destination destination) {
        return event -> event instanceof OrderRouted route && route.destination() == destination;
    }
}
