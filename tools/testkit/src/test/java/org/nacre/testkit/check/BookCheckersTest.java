package org.nacre.testkit.check;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.engine.Engine;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Side;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderRefilled;
import org.nacre.model.event.OrderRested;
import org.nacre.model.event.OrderReturned;
import org.nacre.model.event.Trade;
import org.nacre.model.event.internal.ImmutableOrderRested;
import org.nacre.model.event.internal.ImmutableOrderReturned;
import org.nacre.model.feed.FeedMessage;
import org.nacre.model.feed.internal.ImmutableAdded;
import org.nacre.model.feed.internal.ImmutableRemoved;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;

/** The checkers of the book, the feed and the state each catch a stream that is broken on purpose. */
class BookCheckersTest {
    private static final Price TEN = Price.parse("10.00");
    private static final String AWAY = "away 9.90 x 10.00\n";

    @Test
    void aBidIsDisplayedAtAnOddLotOffer() {
        Forgery.of("sell 1 5 @ 10.00\nbuy 2 100 @ 9.99")
                .each(
                        OrderRested.class,
                        rest -> ImmutableOrderRested.copyOf(rest).withDisplayPrice(Optional.of(TEN)))
                .isCaughtBy(NoDisplayedLock::new, "XYZ displays 10.00 x 10.00");
    }

    @Test
    void aBidIsDisplayedAtTheAwayOffer() {
        Forgery.of("nothing => " + AWAY + "buy 1 100 @ 10.00")
                .isCaughtBy(NothingWorksThrough::new, "#1 is newly displayed at 10.00");
    }

    @Test
    void aHiddenBidStaysThroughTheAwayOffer() {
        Forgery.of("buy 1 100 @ 10.01 hidden\nnothing => " + AWAY)
                .isCaughtBy(NothingWorksThrough::new, "#1 is hidden at 10.01, through the away quote at 10.00");
    }

    @Test
    void aHiddenBidStaysThroughADisplayedOffer() {
        Forgery.of("buy 1 500 @ 10.01 hidden min=500\nsell 2 100 @ 10.00")
                .without(OrderMoved.class)
                .isCaughtBy(NothingWorksThrough::new, "through a displayed order at 10.00");
    }

    @Test
    void sharesVanishFromAnOrder() {
        Forgery.of("buy 1 100 @ 10.00 => buy 1 101 @ 10.00").isCaughtBy(SharesConserved::new, "#1 has 101 open");
    }

    @Test
    void whatIsLeftOfAnIocIsNotReported() {
        Forgery.of("buy 1 100 @ 10.00 ioc")
                .without(OrderCancelled.class)
                .isCaughtBy(SharesConserved::new, "100 shares of #1 went nowhere");
    }

    @Test
    void aTradeIsReportedTwice() {
        Forgery.of("sell 1 100 @ 10.00\nbuy 2 100 @ 10.00")
                .events(events -> events.add(events.get(1)))
                .isCaughtBy(SharesConserved::new, "no open order fits");
    }

    @Test
    void anOrderIsLostWithNoEvent() {
        Forgery.of("buy 1 100 @ 10.00\ncancel 1 => nothing")
                .isCaughtBy(SharesConserved::new, "open orders of the engine is 0, but should be 1");
    }

    @Test
    void moreSharesReturnThanAreAway() {
        Forgery.of(AWAY + "buy 1 300 @ 10.00 route\naway-fill 1 100 @ 10.00\naway-return 1")
                .each(
                        OrderReturned.class,
                        back -> ImmutableOrderReturned.copyOf(back).withQuantity(300))
                .isCaughtBy(SharesConserved::new, "#1 has 0 open and 200 away");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9.99 hidden           | away 9.90 x 9.95  | should retreat: working at 9.95
            9.99                  | bands 9.00 9.95   | should retreat: working at 9.95, shown at 9.95
            9.99 midpoint         | away - x 10.00    | should retreat: suspended
            9.99 primary-peg      | away 9.92 x 10.00 | should advance: working at 9.92
            10.05                 | away 9.90 x 10.03 | should advance: working at 10.00, shown at 10.00
            10.05 slide=multiple  | away 9.90 x 10.03 | should advance: working at 10.03, shown at 10.02
            """)
    void anOrderDoesNotFollowTheMarket(String order, String news, String complaint) {
        Forgery.of(AWAY + "buy 1 100 @ " + order + "\nnothing => " + news)
                .isCaughtBy(BookSettled::new, "#1 " + complaint);
    }

    @Test
    void aPegDeepInALargeBookDoesNotFollowTheMarket() {
        String crowd = IntStream.rangeClosed(2, 300)
                .mapToObj("buy %d 100 @ 9.85\n"::formatted)
                .collect(Collectors.joining());
        Forgery.of(AWAY + "buy 1 100 @ 9.99 primary-peg offset=-0.20\n" + crowd + "nothing => away 9.91 x 10.00")
                .isCaughtBy(BookSettled::new, "#1 should advance: working at 9.71");
    }

    @Test
    void anOptionPostOnlyOrderDoesNotFollowTheOffer() {
        Forgery.of("symbol OPT option\nsell 1 5 @ 1.10\nbuy 2 5 @ 1.20 post-only\ncancel 1")
                .without(OrderMoved.class)
                .isCaughtBy(BookSettled::new, "#2 should advance: working at 1.20, shown at 1.20");
    }

    @Test
    void anUnblockedOrderDoesNotTake() {
        Forgery.of("sell 1 200 @ 10.00 hidden min=200\nbuy 2 100 @ 10.00 hidden\nreplace 1 qty=100")
                .without(Trade.class)
                .isCaughtBy(BookSettled::new, "#2 is unblocked and should take");
    }

    @Test
    void aYoungerOrderAdvancesFirst() {
        Forgery.of(AWAY + "buy 1 100 @ 10.05 hidden\nbuy 2 100 @ 10.05 hidden\naway 9.90 x 10.03")
                .events(Collections::reverse)
                .isCaughtBy(BookSettled::new, "#2 came in out of turn: #1 should advance");
    }

    @Test
    void aSliceIsNotRefilled() {
        Forgery.of("sell 1 500 @ 10.00 floor=100\nbuy 2 60 @ 10.00")
                .without(OrderRefilled.class)
                .isCaughtBy(BookSettled::new, "#1 shows only 40");
    }

    @Test
    void theFeedMissesACancel() {
        Forgery.of("buy 1 100 @ 10.00\ncancel 1")
                .feed(List::clear)
                .isCaughtBy(BookCheckersTest::feed, "the feed gives XYZ");
    }

    @Test
    void theFeedMissesAHiddenTrade() {
        Forgery.of("sell 1 100 @ 10.00 hidden\nbuy 2 100 @ 10.00")
                .feed(List::clear)
                .isCaughtBy(BookCheckersTest::feed, "the feed left out");
    }

    @ParameterizedTest
    @CsvSource({"9.95 hidden, 9.95, 500", "9.95 floor=100, 9.95, 500", "10.05, 10.00, 500"})
    void theFeedGivesAwayForAMomentWhatIsNotDisplayed(String order, String price, long size) {
        Forgery.of(AWAY + "buy 1 500 @ " + order)
                .feed(feed -> {
                    long next = feed.size() + 2;
                    feed.add(ImmutableAdded.of(next, "XYZ", 99, Side.BUY, Price.parse(price), size, false));
                    feed.add(ImmutableRemoved.of(next + 1, "XYZ", 99));
                })
                .isCaughtBy(BookCheckersTest::feed, "the feed shows what no order displayed");
    }

    @Test
    void theSameCommandGivesOtherEvents() {
        Forgery.of("buy 1 100 @ 9.99 => buy 1 100 @ 10.00")
                .isCaughtBy((engine, feed) -> new Deterministic(engine), "one engine says");
    }

    @Test
    void aRestoredTwinIsInAnotherState() {
        Forgery.of("sale 10.01 => sale 10.02\n".repeat(50))
                .isCaughtBy((engine, feed) -> new Deterministic(engine), "the state hash of a restored twin");
    }

    @Test
    void aRefusedCommandChangesTheState() {
        Forgery.of("sale 10.00\nsale 10.01 => nothing\ncancel 7")
                .isCaughtBy((engine, feed) -> new RefusalChangesNothing(engine), "changed the state hash");
    }

    @Test
    void aRefusedCommandDoesMore() {
        Forgery.of("buy 1 0 @ 10.00")
                .events(events -> events.add(events.get(0)))
                .isCaughtBy((engine, feed) -> new RefusalChangesNothing(engine), "a refused command did more");
    }

    @Test
    void anExplanationLacksItsFigures() {
        Cause unfilled = new Cause(Reason.AT_LIMIT, Rules.PRIORITY, "it rests at {limit}");
        Forgery.of("buy 1 100 @ 10.00")
                .each(
                        OrderRested.class,
                        rest -> ImmutableOrderRested.copyOf(rest).withExplanation(unfilled))
                .isCaughtBy(EventsExplainThemselves::new, "is not filled in");
    }

    @Test
    void anExplanationThrows() {
        Cause twice = new Cause(Reason.AT_LIMIT, Rules.PRIORITY, "{limit} is {limit}");
        Forgery.of("buy 1 100 @ 10.00")
                .each(
                        OrderRested.class,
                        rest -> ImmutableOrderRested.copyOf(rest).withExplanation(twice.with(1, 1)))
                .isCaughtBy(EventsExplainThemselves::new, "cannot be rendered");
    }

    private static Checker feed(Engine unused, List<FeedMessage> first) {
        return new FeedRebuildsBook(first);
    }
}
