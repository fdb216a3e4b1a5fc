package org.nacre.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nacre.model.Destination;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;
import org.nacre.model.feed.FeedBook;
import org.nacre.scenario.journal.CommandLines;
import org.nacre.scenario.journal.EventJson;

/** What the makers make is what an engine gives for the same story, apart from the rule and the figures. */
class MakersTest {
    private static final Price TEN = Price.parse("10.00");

    @Test
    void restingTradingAndCancelling() {
        String sellLine = "sell 1 300 @ 10.00 floor=100 port=A symbol=XYZ";
        NewOrder sell = order(sellLine);
        NewOrder buy = order("buy 2 100 @ 10.01 symbol=XYZ");

        assertSameAsEngine(
                sellLine + "\nbuy 2 100 @ 10.01\ncancel 1\ncancel 1\nbuy 2 100 @ 10.01 port=B",
                Events.accepted(sell),
                Events.rested(sell),
                Events.accepted(buy),
                Events.trade(sell, buy).build(),
                Events.refilled(sell, 200),
                Events.cancelled(sell, 200, Reason.USER),
                Events.changeRefused(sell, Reason.UNKNOWN_ORDER),
                Events.rejected(buy.withPort("B"), Reason.UNKNOWN_PORT));
    }

    @Test
    void slidingAndReplacing() {
        NewOrder buy = order("buy 1 200 @ 10.00 symbol=XYZ");

        assertSameAsEngine(
                "away 9.90 x 10.00\nbuy 1 200 @ 10.00\naway 9.90 x 10.05\nreplace 1 qty=100",
                Events.accepted(buy),
                Events.rested(buy, TEN, Price.parse("9.99"), Reason.PRICE_SLIDING),
                Events.moved(buy, Price.parse("9.99"), TEN, Reason.AT_LIMIT),
                Events.replaced(buy, 100, TEN));
    }

    @Test
    void routing() {
        NewOrder buy = order("buy 1 200 @ 10.00 route symbol=XYZ");

        assertSameAsEngine(
                "away 9.90 x 10.00\nbuy 1 200 @ 10.00 route\naway-fill 1 50 @ 10\ncancel 1\naway-return 1",
                Events.accepted(buy),
                Events.routed(buy, Destination.IOC),
                Events.filledAway(buy, 1, 50, TEN),
                Events.cancelPending(buy),
                Events.returned(buy, 150),
                Events.cancelled(buy, 150, Reason.USER));
    }

    @Test
    void ordersThatDoNotTrade() {
        NewOrder sell = order("sell 1 300 @ 10.00 hidden stp=decrement symbol=XYZ");
        NewOrder own = order("buy 2 100 @ 10.00 stp=decrement symbol=XYZ");
        NewOrder posting = order("buy 3 100 @ 10.00 post-only symbol=XYZ");

        assertThat(facts(Scenarios.events("symbol XYZ\n"
                        + Stream.of(sell, own, posting)
                                .map(CommandLines::format)
                                .collect(Collectors.joining("\n")))))
                .containsAll(facts(List.of(
                        Events.rested(sell),
                        Events.decremented(sell, 100),
                        Events.walkStopped(posting, Reason.POST_ONLY))));
    }

    @Test
    void theOpeningAndABlock() {
        NewOrder sell = order("sell 1 100 @ 9.99 symbol=XYZ");
        NewOrder buy = order("buy 2 100 @ 10.01 symbol=XYZ");

        assertSameAsEngine(
                "at 7:00\nat 9:00\naway 9.99 x 10.01\nsell 1 100 @ 9.99\nbuy 2 100 @ 10.01\nat 9:30\nhalt\nblock A\nat 16:00",
                Events.phaseChanged("XYZ", Phase.PRE_OPEN),
                Events.accepted(sell),
                Events.queued(sell),
                Events.accepted(buy),
                Events.queued(buy),
                Events.phaseChanged("XYZ", Phase.CONTINUOUS),
                Events.trade(sell, buy)
                        .origin(Trade.Origin.OPENING)
                        .price(TEN)
                        .time(LocalTime.of(9, 30))
                        .build(),
                Events.phaseChanged("XYZ", Phase.HALTED),
                Events.memberStatusChanged("A", Reason.BLOCKED),
                Events.phaseChanged("XYZ", Phase.CLOSED));
    }

    @Test
    void aTradesPartsCanBeSet() {
        NewOrder buy = order("buy 1 300 @ 0.50 symbol=XYZ");
        TradeMaker maker = Events.trade(buy, order("sell 2 200 @ market symbol=XYZ"));
        Trade trade = maker.id(7)
                .quantity(40)
                .fees(FeeSchedule.standard().withSubDollarFee(Fee.parse("1%")))
                .build();

        assertThat(List.of(trade.tradeId(), trade.buyOpen(), trade.sellOpen())).containsExactly(7L, 260L, 160L);
        assertThat(trade.sellFee()).isEqualByComparingTo("0.20");
        assertThat(trade.buyFee()).isEqualByComparingTo("-0.03");
        assertThatThrownBy(() -> maker.quantity(201)).hasMessageContaining("from 1 to 200 shares");
        assertThatThrownBy(() -> Events.trade(buy, buy)).hasMessageContaining("a buy and a sell");
    }

    @Test
    void theFeed() {
        FeedMessages feed = FeedMessages.of("XYZ");

        assertThat(Scenarios.feed("""
                        port R rmo identify-retail
                        symbol XYZ
                        sell 1 300 @ 10
                        buy 2 100 @ 10
                        replace 1 qty=150
                        cancel 1
                        symbol ABC
                        sell 3 100 @ 10 hidden
                        buy 4 300 @ 10 retail port=R
                        """))
                .containsExactly(
                        feed.status(Phase.CONTINUOUS),
                        feed.added(1, SELL, 300, TEN),
                        feed.executed(1, 100, TEN),
                        feed.changed(1, 50, TEN),
                        feed.removed(1),
                        feed.symbol("ABC").status(Phase.CONTINUOUS),
                        feed.hiddenTrade(100, TEN),
                        feed.addedRetail(2, BUY, 200, TEN));

        FeedBook late = FeedBook.create();
        late.refresh(feed.refresh(Map.of("ABC", Phase.CONTINUOUS), List.of(feed.added(3, BUY, 500, TEN))));
        late.accept(feed.executed(3, 100, TEN));
        assertThat(late.top("ABC")).hasToString("10.00(400) x -");
    }

    private static void assertSameAsEngine(String story, Event... made) {
        assertThat(facts(List.of(made)))
                .containsExactlyInAnyOrderElementsOf(facts(Scenarios.events("port A\nsymbol XYZ\n" + story)));
    }

    private static List<String> facts(List<Event> events) {
        return events.stream()
                .map(event -> EventJson.withIds().of(event).replaceFirst("\"rule\":.*]\"", ""))
                .toList();
    }

    private static NewOrder order(String line) {
        return (NewOrder) CommandLines.parse(line);
    }
}
