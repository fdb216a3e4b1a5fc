package org.nacre.testkit.check;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.model.Price;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.Trade;
import org.nacre.model.event.internal.ImmutableOrderCancelled;
import org.nacre.model.event.internal.ImmutableOrderMoved;
import org.nacre.model.event.internal.ImmutableTrade;
import org.nacre.model.feed.Executed;
import org.nacre.model.feed.internal.ImmutableExecuted;

/** The checkers of trades each catch a stream that is broken on purpose. */
class TradeCheckersTest {
    private static final String OFFER = "sell 1 100 @ 10.00\n";
    private static final String QUEUE = """
            at 09:00
            away 9.99 x 10.01
            sell 1 100 @ 10.00
            """;

    @Test
    void aYoungerOrderTradesFirst() {
        Forgery.of(OFFER + "sell 2 100 @ 10.00\nbuy 3 100 @ 10.00")
                .each(Trade.class, trade -> ImmutableTrade.copyOf(trade).withSellOrderId(2))
                .isCaughtBy(PriceTimePriority::new, "is 100 @ 10.00 with #2, but should be 100 @ 10.00 with #1");
    }

    @Test
    void aHiddenOrderTradesBeforeADisplayedOne() {
        Forgery.of("sell 2 100 @ 10.00 hidden\n" + OFFER + "buy 3 100 @ 10.00")
                .each(Trade.class, trade -> ImmutableTrade.copyOf(trade).withSellOrderId(2))
                .isCaughtBy(PriceTimePriority::new, "should be 100 @ 10.00 with #1");
    }

    @Test
    void aTradeInALockedBookMissesTheHalfTick() {
        Forgery.of("sell 1 100 @ 10.00 hidden\nbuy 2 100 @ 10.00 post-only\nbuy 3 100 @ 10.01")
                .each(Trade.class, trade -> ImmutableTrade.copyOf(trade).withPrice(Price.parse("10.00")))
                .isCaughtBy(PriceTimePriority::new, "should be 100 @ 10.005 with #1");
    }

    @Test
    void aTakerPassesUpATrade() {
        Forgery.of(OFFER + "buy 2 100 @ 9.99 ioc => buy 2 100 @ 10.00 ioc")
                .isCaughtBy(PriceTimePriority::new, "#2 did not take 100 @ 10.00 with #1");
    }

    @Test
    void theOpeningPassesOverTheOldestOrder() {
        Forgery.of(QUEUE + "buy 2 100 @ 9.99 => buy 2 100 @ 10.00\nbuy 3 100 @ 10.00\nat 09:30")
                .isCaughtBy(PriceTimePriority::new, "opening of XYZ is #3, but should be #2");
    }

    @Test
    void aManagedOptionOrderLosesItsTime() {
        Forgery.of("symbol OPT option\naway 1.00 x 1.10\nbuy 1 5 @ 1.20\naway 1.00 x 1.15")
                .each(OrderMoved.class, move -> ImmutableOrderMoved.copyOf(move).withTimestampKept(false))
                .isCaughtBy(PriceTimePriority::new, "keeping the timestamp of #1 is false");
    }

    @Test
    void theEngineRanksOtherwiseThanItsEventsSay() {
        Forgery.of(OFFER + "sell 2 100 @ 10.00\nreplace 1 qty=200 => nothing")
                .isCaughtBy(PriceTimePriority::new, "XYZ ranks");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sale 10.00                     | 100 @ 9.99               | limit of 9.99
            nothing => bands 9.00 9.995    | 100 @ 10.00              | band of 9.99
            nothing => sale 9.05           | 100 @ 10.00 protection=5,0% | collar of 9.95
            nothing => sale 9.98           | 100 @ 10.00 collar=0.01  | collar of 9.99
            nothing => away 9.90 x 9.99    | 100 @ 10.00 ioc          | away quote of 9.99
            """)
    void aTradeGoesBeyondABound(String news, String order, String bound) {
        Forgery.of(OFFER + news + "\nbuy 2 100 @ 10.00 => buy 2 " + order)
                .isCaughtBy(TradesWithinLimits::new, "#2 traded at 10.00, beyond its " + bound);
    }

    @ParameterizedTest
    @CsvSource({"symbol XYZ, 10.00, 10.00", "symbol LOW, 0.5000, 0.5017", "symbol OPT option, 1.00, 1.20"})
    void aPostOnlyOrderTakesWhenItMayNot(String symbol, String price, String limit) {
        Forgery.of("%s\nsell 1 100 @ %s\nbuy 2 100 @ %s => buy 2 100 @ %3$s post-only".formatted(symbol, price, limit))
                .isCaughtBy(PostOnlyTakesWhenItPays::new, "#2 is Post Only at " + Price.parse(limit));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ioc min=101           | #2 traded 100, below its minimum 101
            ioc min=150 aggregate | #2 filled 100 in all, below its minimum 150
            fok                   | #2 filled 100 in all, below its minimum 200
            """)
    void aTakerTradesBelowItsMinimum(String instructions, String complaint) {
        Forgery.of(OFFER + "buy 2 200 @ 10.00 ioc => buy 2 200 @ 10.00 " + instructions)
                .isCaughtBy(MinimumsRespected::new, complaint);
    }

    @Test
    void aRestingOrderTradesBelowItsMinimum() {
        Forgery.of("sell 1 300 @ 10.00 hidden => sell 1 300 @ 10.00 hidden min=200\nbuy 2 100 @ 10.00")
                .isCaughtBy(MinimumsRespected::new, "#1 traded 100, below its minimum 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"halt", "at 16:00", "halt level3"})
    void tradingGoesOnWhenItShouldStop(String statement) {
        Forgery.of(OFFER + "nothing => " + statement).isCaughtBy(TradesOnlyWhenOpen::new, "XYZ is CONTINUOUS");
    }

    @Test
    void ordersTradeBeforeTheOpen() {
        Forgery.of(QUEUE + "at 09:30 => nothing\nbuy 2 100 @ 10.00")
                .isCaughtBy(TradesOnlyWhenOpen::new, "XYZ is PRE_OPEN");
    }

    @Test
    void aPostOnlyOrderJoinsTheOpening() {
        Forgery.of(QUEUE + "buy 2 100 @ 10.00 => buy 2 100 @ 10.00 post-only\nat 09:30")
                .isCaughtBy(TradesOnlyWhenOpen::new, "#2 is not eligible");
    }

    @Test
    void theOpeningIsNotAtTheMidpoint() {
        Forgery.of(QUEUE + "buy 2 100 @ 10.01\nat 09:30")
                .each(Trade.class, trade -> ImmutableTrade.copyOf(trade).withPrice(Price.parse("10.01")))
                .isCaughtBy(TradesOnlyWhenOpen::new, "the opening price of XYZ is 10.01, but should be 10.00");
    }

    @Test
    void aTradeIsBookedWrongly() {
        Map<String, Function<ImmutableTrade, Event>> lies = Map.of(
                "is 2, but should be 1", trade -> trade.withTradeId(2),
                "the clock did not show 09:59", trade -> trade.withTime(LocalTime.of(9, 59)),
                "the clock did not show 10:01", trade -> trade.withTime(LocalTime.of(10, 1)),
                "the port of #1 is A", trade -> trade.withSellPort("A"),
                "the port of #2 is A", trade -> trade.withBuyPort("A"),
                "the quantity left of #1 is 100, but should be 60", trade -> trade.withSellOpen(100),
                "the quantity left of #2 is 40, but should be 0", trade -> trade.withBuyOpen(40),
                "#2 pays 0.00, but should pay 0.12", trade -> trade.withBuyFeePerShare(BigDecimal.ZERO),
                "but should pay -0.134",
                        trade -> trade.withSellFeePerShare(
                                trade.sellFeePerShare().negate()));
        lies.forEach((complaint, lie) -> Forgery.of(OFFER + "buy 2 40 @ 10.00")
                .each(Trade.class, trade -> lie.apply(ImmutableTrade.copyOf(trade)))
                .isCaughtBy((engine, feed) -> new TradesBooked(engine), complaint));
    }

    @Test
    void theFeedNumbersATradeOtherwise() {
        Forgery.of(OFFER + "buy 2 40 @ 10.00")
                .feed(feed -> feed.set(
                        0, ImmutableExecuted.copyOf((Executed) feed.get(0)).withTradeId(7)))
                .isCaughtBy((engine, feed) -> new TradesBooked(engine), "the feed is [7], but should be [1]");
    }

    @Test
    void aCancelGoesToAnotherPort() {
        Forgery.of(OFFER + "cancel 1")
                .each(
                        OrderCancelled.class,
                        cancel -> ImmutableOrderCancelled.copyOf(cancel).withPort("A"))
                .isCaughtBy((engine, feed) -> new TradesBooked(engine), "is A, but should be default");
    }

    @Test
    void aMemberTradesWithItself() {
        Forgery.of("sell 1 100 @ 10.00 stp=newest\nbuy 2 100 @ 10.00 => buy 2 100 @ 10.00 stp=oldest")
                .isCaughtBy(MembersProtected::new, "self-trade prevention should have acted");
    }

    @Test
    void selfTradePreventionActsAcrossGroups() {
        Forgery.of("sell 1 100 @ 10.00 stp=both\nbuy 2 100 @ 10.00 stp=both => buy 2 100 @ 10.00 stp=both stp-group=A")
                .isCaughtBy(MembersProtected::new, "no self-trade was due");
    }

    @Test
    void aRestrictedShortSaleHitsTheBid() {
        Forgery.of("buy 1 100 @ 10.00\nnothing => short-restriction on\nsell 2 100 @ 10.00 short")
                .isCaughtBy(MembersProtected::new, "a short sale below 10.01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limits default max-shares=99    | allows only
            port default max-notional=999   | allows only
            limits default gross=1999       | is over its limit
            block default                   | is blocked
            mass-cancel default             | #1 of default should be cancelled
            """)
    void aMembersLimitIsPassed(String statement, String complaint) {
        Forgery.of("sell 1 200 @ 10.00\nnothing => " + statement + "\nbuy 2 100 @ 10.00")
                .isCaughtBy(MembersProtected::new, complaint);
    }
}
