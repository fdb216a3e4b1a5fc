package org.nacre.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Side.BUY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.command.AwayQuote;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.OrderView;

/** Managed option orders keep their timestamps, so they are the only ones that join a queue in its middle. */
class ManagedPriorityTest {
    @Property(tries = 20)
    void staysInOrderOfBookPriceAndArrivalHoweverTheAwayOfferMoves(@ForAll long seed) {
        Random random = new Random(seed);
        OrderBook book = OrderBook.of(Instrument.option("XYZ"), Rulebook.standard(), event -> {});
        List<Long> open = new ArrayList<>();

        for (long id = 1; id <= 200; id++) {
            Price price = Price.ofMicros(2_000_000 + 50_000L * random.nextInt(4));
            int dice = random.nextInt(10);
            if (dice < 5 || open.isEmpty()) {
                book.submit(NewOrder.limit(id, "XYZ", BUY, 1, price));
                open.add(id);
            } else if (dice < 7) {
                book.submit(Cancel.of(open.remove(random.nextInt(open.size()))));
            } else {
                book.submit(AwayQuote.none("XYZ").withOffer(price));
            }
            Comparator<Long> byBookPrice = Comparator.comparing(
                    each -> book.order(each).flatMap(OrderView::workingPrice).orElseThrow());
            assertThat(book.view().ranked(BUY).stream().map(BookEntry::orderId).toList())
                    .isEqualTo(open.stream().sorted(byBookPrice.reversed()).toList());
        }
    }
}
