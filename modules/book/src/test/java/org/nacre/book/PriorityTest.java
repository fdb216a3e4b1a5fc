package org.nacre.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Side.BUY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.event.Trade;
import org.nacre.model.view.BookEntry;

/** The book's queues against a list that is sorted afresh for each question. */
class PriorityTest {
    private record Resting(long id, long cents, boolean hidden, long size) {}

    /** Each day has a tide: hundreds of levels fill, and then empty, so that empty ones are kept, reused and dropped. */
    @Property(tries = 12)
    void agreesWithASortedList(@ForAll long seed, @ForAll Side side, @ForAll("spans") int span) {
        Random random = new Random(seed);
        List<Trade> trades = new ArrayList<>();
        OrderBook book = OrderBook.of(Instrument.equity("XYZ"), Rulebook.standard(), event -> {
            if (event instanceof Trade trade) {
                trades.add(trade);
            }
        });
        Comparator<Resting> priority = Comparator.<Resting>comparingLong(
                        order -> side == BUY ? -order.cents() : order.cents())
                .thenComparing(Resting::hidden)
                .thenComparing(Resting::id);
        List<Resting> list = new ArrayList<>();

        for (long id = 1; id <= 2_400; id++) {
            int addsInTen = id / 400 % 2 == 0 ? 9 : 1;
            if (list.isEmpty() || random.nextInt(10) < addsInTen) {
                Resting order =
                        new Resting(id, 100 + random.nextInt(span), random.nextInt(4) == 0, 1 + random.nextInt(200));
                list.add(order);
                list.sort(priority);
                book.submit(NewOrder.limit(id, "XYZ", side, order.size(), Price.ofMicros(order.cents() * 10_000))
                        .with(order.hidden() ? hidden() : Instructions.none()));
            } else if (random.nextInt(8) > 0) {
                book.submit(Cancel.of(list.remove(random.nextInt(list.size())).id()));
            } else {
                long quantity = 1 + random.nextInt(400);
                trades.clear();
                book.submit(NewOrder.market(id, "XYZ", side.opposite(), quantity));
                assertThat(trades)
                        .map(trade -> side == BUY ? trade.buyOrderId() : trade.sellOrderId())
                        .isEqualTo(take(list, quantity));
            }
            // Looking passes over empty levels and so drops them: it must be rare, or none would pile up.
            int most = id % 300 == 0 ? list.size() + 1 : 1;
            assertThat(book.view().ranked(side, most).stream()
                            .map(PriorityTest::resting)
                            .toList())
                    .isEqualTo(list.stream().limit(most).toList());
        }
    }

    @Provide
    Arbitrary<Integer> spans() {
        return Arbitraries.of(5, 300, 5_000);
    }

    private static List<Long> take(List<Resting> list, long quantity) {
        List<Long> hit = new ArrayList<>();
        long left = quantity;
        while (left > 0 && !list.isEmpty()) {
            Resting first = list.remove(0);
            hit.add(first.id());
            if (first.size() > left) {
                list.add(0, new Resting(first.id(), first.cents(), first.hidden(), first.size() - left));
            }
            left -= first.size();
        }
        return hit;
    }

    private static Resting resting(BookEntry entry) {
        return new Resting(
                entry.orderId(),
                entry.workingPrice().micros() / 10_000,
                entry.displayPrice().isEmpty(),
                entry.size());
    }
}
