package org.nacre.book.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.fok;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.minimum;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.rho;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.book.OrderBook;
import org.nacre.book.RandomFlow;
import org.nacre.model.Instrument;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;
import org.nacre.model.event.WalkStopped;
import org.nacre.model.feed.FeedBook;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.PriceLevel;

class BookTest {
    @Property(tries = 40)
    void theFeedRebuildsWhatIsDisplayed(@ForAll long seed) {
        DrivenBook driven = new DrivenBook();
        FeedBook rebuilt = FeedBook.create();
        RandomFlow flow = new RandomFlow(seed);
        driven.shared.feed().status("XYZ", Phase.CONTINUOUS);
        for (int i = 0; i < 200; i++) {
            driven.submit(flow.next());
            driven.feed.forEach(rebuilt);
            driven.feed.clear();

            for (Side side : Side.values()) {
                assertThat(rebuilt.depth("XYZ", side)).isEqualTo(new LiveBookView(driven.book).depth(side));
            }
        }
    }

    @Property(tries = 40)
    void aBookRestoredFromItsPiecesGoesOnAsTheOriginalDoes(@ForAll long seed) {
        DrivenBook original = new DrivenBook();
        RandomFlow flow = new RandomFlow(seed);
        Stream.generate(flow::next).limit(150).forEach(original::submit);
        DrivenBook copy = original.copy();
        original.events.clear();
        original.feed.clear();

        Stream.generate(flow::next).limit(100).forEach(command -> {
            original.submit(command);
            copy.submit(command);
        });

        assertThat(copy.events).isNotEmpty().isEqualTo(original.events);
        assertThat(copy.feed).isEqualTo(original.feed);
        assertThat(copy.port.resting())
                .containsExactlyInAnyOrderElementsOf(
                        original.book.orders().stream().map(BookOrder::asValue).toList());
    }

    /** Hundreds of minimums make the ladder build its index, and a search of a plain list says what it must find. */
    @Property(tries = 15)
    void aTakerSkipsExactlyTheMinimumsThatItCannotMeet(@ForAll long seed) {
        Random random = new Random(seed);
        DrivenBook driven = new DrivenBook();
        List<NewOrder> resting = new ArrayList<>();
        for (long id = 1; id <= 600; id++) {
            int shares = random.nextInt(10) == 0 ? random.nextInt(2, 100) : random.nextInt(100, 200);
            Price price = Price.ofMicros(10_000_000 + 10_000L * random.nextInt(4));
            if (id < 150 || random.nextBoolean()) {
                resting.add(NewOrder.limit(id, "XYZ", SELL, shares, price)
                        .with(hidden())
                        .with(minimum(shares)));
                driven.submit(resting.get(resting.size() - 1));
                continue;
            }
            long left = random.nextInt(1, 130);
            driven.events.clear();
            driven.submit(NewOrder.limit(id, "XYZ", BUY, left, price).with(ioc()));

            List<Long> expected = new ArrayList<>();
            resting.sort(Comparator.comparing(order -> order.price().orElseThrow()));
            for (NewOrder order : List.copyOf(resting)) {
                if (order.quantity() <= left && order.price().orElseThrow().compareTo(price) <= 0) {
                    left -= order.quantity();
                    expected.add(order.id());
                    resting.remove(order);
                }
            }
            assertThat(driven.events.stream()
                            .filter(Trade.class::isInstance)
                            .map(event -> ((Trade) event).sellOrderId())
                            .toList())
                    .isEqualTo(expected);
        }
    }

    /** The count comes from the ladders' indexes, which must follow every trade, refill and reduction. */
    @Property(tries = 30)
    void aFillOrKillThatFailsOverManyLevelsTellsHowManySharesThereWere(@ForAll long seed) {
        Random random = new Random(seed);
        List<Event> events = new ArrayList<>();
        OrderBook book = OrderBook.of(Instrument.equity("XYZ"), Rulebook.standard(), events::add);
        for (long id = 1; id <= 300; id++) {
            Price price = Price.ofMicros(10_000_000 + 10_000L * random.nextInt(100));
            int shares = random.nextInt(101, 500);
            book.submit(NewOrder.limit(id, "XYZ", SELL, shares, price)
                    .with(List.of(rho(), reserve(100), hidden().and(minimum(shares)))
                            .get(random.nextInt(3))));
            book.submit(
                    random.nextBoolean()
                            ? Replace.of(1 + random.nextLong(id)).withQuantity(random.nextInt(101, 300))
                            : NewOrder.market(0, "XYZ", BUY, random.nextInt(1, 150)));
            long there = book.view().ranked(SELL).stream()
                    .filter(entry -> entry.workingPrice().compareTo(price) <= 0)
                    .mapToLong(BookEntry::size)
                    .sum();
            events.clear();

            book.submit(NewOrder.limit(0, "XYZ", BUY, there + 1, price).with(fok()));

            assertThat(events)
                    .noneMatch(Trade.class::isInstance)
                    .filteredOn(WalkStopped.class::isInstance)
                    .allMatch(stop -> stop.explanation().figures().get("size").longValue() == there)
                    .hasSize(there == 0 ? 0 : 1);
        }
    }

    @Test
    void aBlockedOrderDeepInALockTakesWhenItsTurnComes() {
        DrivenBook driven = new DrivenBook();
        Price ten = Price.parse("10");
        driven.submit(NewOrder.limit(1, "XYZ", SELL, 100, ten).with(hidden()));
        driven.submit(NewOrder.limit(2, "XYZ", BUY, 100, ten).with(postOnly()));
        for (long id = 3; id <= 100; id++) {
            driven.submit(NewOrder.limit(id, "XYZ", BUY, 500, ten)
                    .with(hidden())
                    .with(id % 2 == 0 ? postOnly() : minimum(id == 77 ? 100 : 500)));
        }
        driven.events.clear();

        driven.submit(Cancel.of(2));

        assertThat(driven.events)
                .filteredOn(Trade.class::isInstance)
                .map(event -> ((Trade) event).buyOrderId())
                .containsExactly(77L);
    }

    @Test
    void levelsAreFoundAtEveryPriceWhileOthersComeAndGo() {
        DrivenBook driven = new DrivenBook();
        List<Price> kept = Stream.of("10000000", "700.01", "1.00", "0.9999", "0.0001")
                .map(Price::parse)
                .toList();
        kept.forEach(price -> driven.submit(NewOrder.limit(price.micros(), "XYZ", BUY, 100, price)));

        for (long cents = 200; cents < 700_000; cents += 37) {
            driven.submit(NewOrder.limit(1, "XYZ", BUY, 100, Price.ofMicros(10_000 * cents)));
            driven.submit(Cancel.of(1));
        }

        assertThat(new LiveBookView(driven.book).depth(BUY))
                .map(PriceLevel::price)
                .isEqualTo(kept);
    }

    /** The multiples of a table's prime all fall into one bucket, so some of these strides overflow a chain. */
    @ParameterizedTest
    @ValueSource(longs = {1, 1L << 32, 823L * 1_637 * 3_307, 409L * 199 * 101 * 47})
    void ordersAreFoundByIdHoweverTheIdsAreSpaced(long stride) {
        DrivenBook driven = new DrivenBook();
        for (long n = 1; n <= 800; n++) {
            driven.submit(NewOrder.limit(n * stride, "XYZ", BUY, n, Price.parse("10")));
        }

        LongStream.rangeClosed(1, 800).filter(n -> n % 10 != 0).forEach(n -> driven.submit(Cancel.of(n * stride)));

        for (long n = 1; n <= 800; n++) {
            BookOrder order = driven.shared.orders().find(n * stride);
            assertThat(order == null ? 0 : order.open()).isEqualTo(n % 10 == 0 ? n : 0);
        }
        assertThat(driven.port.resting()).hasSize(80);
        assertThat(driven.port.isEmpty()).isFalse();
    }
}
