package org.nacre.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.preventSelfTrade;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.rho;
import static org.nacre.model.Instructions.route;
import static org.nacre.model.Instructions.sellShort;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.SelfTradePrevention;
import org.nacre.model.Side;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Bands;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.Halt;
import org.nacre.model.command.MoveClock;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.ShortSaleRestriction;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.Trade;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.BookView;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;

class OrderBookTest {
    private final List<Event> events = new ArrayList<>();
    private final OrderBook book =
            OrderBook.of(Instrument.equity("XYZ").withPriorClose(Price.parse("10")), Rulebook.standard(), events::add);

    @Test
    void matchesAtTheRestingPriceWithNoRiskChecks() {
        book.submit(order(1, SELL, 100, "50.00"));
        book.submit(order(2, BUY, 300, "90.00"));

        assertThat(events)
                .extracting(Event::reason)
                .containsExactly(Reason.ACCEPTED, Reason.AT_LIMIT, Reason.ACCEPTED, Reason.PRICE_TIME, Reason.AT_LIMIT);
        assertThat((Trade) events.get(3))
                .extracting(Trade::buyOrderId, Trade::sellOrderId, Trade::quantity, Trade::price)
                .containsExactly(2L, 1L, 100L, Price.parse("50"));
        assertThat(book.order(1)).isEmpty();
        assertThat(book.order(2).orElseThrow())
                .extracting(OrderView::open, OrderView::filled, OrderView::quantity)
                .containsExactly(200L, 100L, 300L);
    }

    @Test
    void replacesAndCancels() {
        book.submit(order(1, BUY, 100, "10.00"));
        book.submit(order(2, BUY, 100, "10.00"));
        book.submit(order(3, BUY, 100, "10.00"));
        events.clear();
        book.submit(Replace.of(1).withQuantity(200));
        book.submit(Cancel.of(2));
        book.submit(Cancel.of(2));
        book.submit(Replace.of(2));

        assertThat(events)
                .extracting(Event::reason)
                .containsExactly(Reason.USER, Reason.AT_LIMIT, Reason.USER, Reason.UNKNOWN_ORDER, Reason.UNKNOWN_ORDER);
        assertThat(book.view().ranked(BUY))
                .extracting(BookEntry::orderId, BookEntry::size)
                .containsExactly(tuple(3L, 100L), tuple(1L, 200L));
    }

    @Test
    void settlesAfterEachKindOfMarketData() {
        book.submit(order(1, SELL, 100, "10.00").with(hidden()).with(sellShort()));

        book.submit(AwayQuote.none("XYZ").withBid(Price.parse("10.02")));
        assertThat(book.order(1).flatMap(OrderView::workingPrice)).contains(Price.parse("10.02"));
        assertThat(book.view().isShortSaleRestricted()).isFalse();

        book.submit(ShortSaleRestriction.of("XYZ", true));
        assertThat(book.order(1).flatMap(OrderView::workingPrice)).contains(Price.parse("10.03"));
        assertThat(book.view().isShortSaleRestricted()).isTrue();

        book.submit(Bands.of("XYZ", Price.parse("10.045"), Price.parse("11.005")));
        assertThat(book.order(1).flatMap(OrderView::workingPrice)).contains(Price.parse("10.05"));
        assertThat(book.view().band(BUY)).contains(Price.parse("11.00"));
    }

    @Test
    void rejectsWhatItCannotHandle() {
        book.submit(NewOrder.market(1, "ABC", BUY, 100));
        book.submit(order(2, BUY, 100, "10.00").with(route()));
        book.submit(order(3, BUY, 100, "10.00").with(pac()));
        book.submit(order(4, BUY, 100, "10.00").withPort(" "));

        assertThat(events)
                .hasOnlyElementsOfType(OrderRejected.class)
                .extracting(Event::reason)
                .containsExactly(Reason.UNKNOWN_SYMBOL, Reason.INCOMPATIBLE, Reason.INCOMPATIBLE, Reason.UNKNOWN_PORT);
    }

    @Test
    void throwsForCommandsOfTheTradingDayOrOfAnotherSymbol() {
        for (Command command : List.of(Halt.regulatory("XYZ"), MoveClock.to(LocalTime.NOON), AwayQuote.none("ABC"))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> book.submit(command))
                    .withMessageContaining("XYZ cannot take");
        }
        assertThat(events).isEmpty();
    }

    @Test
    void knowsAnOwnerByItsPortsName() {
        Instructions prevention = preventSelfTrade(SelfTradePrevention.of(SelfTradePrevention.Mode.NEWEST));
        book.submit(order(1, SELL, 100, "10.00").with(prevention).withPort("A"));
        events.clear();
        book.submit(order(2, BUY, 100, "10.00").with(prevention).withPort("A"));
        book.submit(order(3, BUY, 100, "10.00").with(prevention).withPort("B"));

        assertThat(events)
                .extracting(Event::reason)
                .containsExactly(Reason.ACCEPTED, Reason.SELF_TRADE, Reason.ACCEPTED, Reason.PRICE_TIME);
    }

    @Test
    void showsSlidOrdersAtTheirDisplayPriceAndRanksThemByTheirWorkingPrice() {
        book.submit(AwayQuote.none("XYZ").withOffer(Price.parse("10.01")).withOfferSize(700));
        book.submit(order(1, BUY, 500, "10.00").with(reserve(200)));
        book.submit(order(2, BUY, 150, "10.03"));
        book.submit(order(3, BUY, 70, "10.01").with(hidden()));
        book.submit(order(4, BUY, 30, "9.99"));
        BookView view = book.view();

        assertThat(view.instrument().symbol()).isEqualTo("XYZ");
        assertThat(view.ranked(BUY))
                .map(each -> each.orderId() + " " + each.kind() + " " + each.size() + " @ " + each.workingPrice() + " "
                        + each.displayPrice().map(Price::toString).orElse("unseen"))
                .containsExactly(
                        "2 DISPLAYED 150 @ 10.01 10.00",
                        "3 HIDDEN 70 @ 10.01 unseen",
                        "1 DISPLAYED 200 @ 10.00 10.00",
                        "1 RESERVE 300 @ 10.00 unseen",
                        "4 DISPLAYED 30 @ 9.99 9.99");
        assertThat(view.ranked(BUY, 2)).isEqualTo(view.ranked(BUY).subList(0, 2));
        assertThat(view.depth(BUY)).map(OrderBookTest::text).containsExactly("350 @ 10.00", "30 @ 9.99");
        assertThat(view.depth(BUY, 1)).map(OrderBookTest::text).containsExactly("350 @ 10.00");
        assertThat(view.depth(BUY, 0)).isEmpty();
        assertThat(view.quote().bid().map(OrderBookTest::text)).contains("300 @ 10.00");
        assertThat(view.awayQuote().bid()).isEmpty();
        assertThat(view.awayQuote().offer().map(OrderBookTest::text)).contains("700 @ 10.01");
    }

    private static NewOrder order(long id, Side side, long quantity, String limit) {
        return NewOrder.limit(id, "XYZ", side, quantity, Price.parse(limit));
    }

    private static String text(PriceLevel level) {
        return level.size() + " @ " + level.price();
    }

    @Test
    void anOrderThatRestsGivesAnEqualEventWhicheverWayItGotThere() {
        book.submit(order(1, BUY, 100, "10.00"));
        book.submit(Cancel.of(1));
        book.submit(order(1, BUY, 100, "10.00").with(rho()));

        assertThat(events.get(1))
                .isEqualTo(events.get(4))
                .hasSameHashCodeAs(events.get(4))
                .isNotEqualTo(events.get(2));
        assertThat(events.get(4)).isEqualTo(events.get(1));
    }
}
