package org.nacre.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.Command;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.Trade;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.OrderView;
import org.nacre.model.view.PriceLevel;
import org.nacre.pricing.internal.Keys;

/** What holds of a book after every command, whatever the instructions. */
class InvariantsTest {
    private static final int COMMANDS = 200;

    @Property(tries = 60)
    void theDisplayIsNeverLockedOrCrossedAndNoOrderWorksPastItsLimit(@ForAll long seed) {
        OrderBook book = OrderBook.of(Instrument.equity("XYZ"), Rulebook.standard(), event -> {});
        RandomFlow flow = new RandomFlow(seed);
        for (int i = 0; i < COMMANDS; i++) {
            book.submit(flow.next());

            for (PriceLevel bid : book.view().depth(BUY, 1)) {
                book.view()
                        .depth(SELL, 1)
                        .forEach(offer -> assertThat(bid.price()).isLessThan(offer.price()));
            }
            for (Side side : Side.values()) {
                for (BookEntry entry : book.view().ranked(side)) {
                    Price limit = book.order(entry.orderId())
                            .flatMap(OrderView::limit)
                            .orElseThrow();
                    assertThat(Keys.of(side, entry.workingPrice()) <= Keys.of(side, limit))
                            .isTrue();
                }
            }
        }
    }

    @Property(tries = 60)
    void anIncomingOrderTradesInTheOrderOfTheRankingAndEveryShareIsAccountedFor(@ForAll long seed) {
        List<Event> events = new ArrayList<>();
        OrderBook book = OrderBook.of(Instrument.equity("XYZ"), Rulebook.standard(), events::add);
        RandomFlow flow = new RandomFlow(seed);
        Map<Long, Long> open = new HashMap<>();
        for (int i = 0; i < COMMANDS; i++) {
            Command command = flow.next();
            Side makers = command instanceof NewOrder order ? order.side().opposite() : BUY;
            List<BookEntry> ranking = book.view().ranked(makers);
            events.clear();
            book.submit(command);

            assertThat(ranking)
                    .isSortedAccordingTo(
                            Comparator.<BookEntry>comparingLong(entry -> -Keys.of(makers, entry.workingPrice()))
                                    .thenComparing(entry -> entry.kind() != BookEntry.Kind.DISPLAYED));
            List<Long> hit = events.stream()
                    .filter(event -> event instanceof Trade trade && trade.origin() == Trade.Origin.ENTRY)
                    .map(event -> makers == BUY ? ((Trade) event).buyOrderId() : ((Trade) event).sellOrderId())
                    .toList();
            if (command instanceof NewOrder && !hit.isEmpty()) {
                assertThat(ranking).map(BookEntry::orderId).containsSubsequence(hit);
            }
            events.forEach(event -> count(event, open));
        }
        open.forEach((id, shares) ->
                assertThat(book.order(id).map(OrderView::open).orElse(0L)).isEqualTo(shares));
    }

    private static void count(Event event, Map<Long, Long> open) {
        if (event instanceof OrderAccepted accepted) {
            open.put(accepted.orderId(), accepted.order().quantity());
        } else if (event instanceof OrderReplaced replaced) {
            open.put(replaced.orderId(), replaced.open());
        } else if (event instanceof OrderCancelled cancelled) {
            open.merge(cancelled.orderId(), -cancelled.quantity(), Long::sum);
        } else if (event instanceof Trade trade) {
            assertThat(open.merge(trade.buyOrderId(), -trade.quantity(), Long::sum))
                    .isEqualTo(trade.buyOpen());
            assertThat(open.merge(trade.sellOrderId(), -trade.quantity(), Long::sum))
                    .isEqualTo(trade.sellOpen());
        }
    }
}
