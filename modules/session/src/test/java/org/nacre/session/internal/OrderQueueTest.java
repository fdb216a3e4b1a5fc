package org.nacre.session.internal;

import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.rho;
import static org.nacre.model.Instructions.sellShort;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;
import static org.nacre.session.internal.Facts.away;
import static org.nacre.session.internal.Facts.collar;
import static org.nacre.session.internal.Facts.order;
import static org.nacre.session.internal.Facts.outside;
import static org.nacre.session.internal.Facts.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.command.Halt;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.OpenOrder;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;

class OrderQueueTest {
    private final SymbolSession session = session("09:00");

    @Property(tries = 200)
    void theQueueKeepsTheOrderOfArrivalAndKnowsWhetherItsLimitsOverlap(@ForAll long seed) {
        Random random = new Random(seed);
        OrderQueue queue = new OrderQueue();
        List<OpenOrder> expected = new ArrayList<>();

        for (long step = 1; step <= 60; step++) {
            int roll = expected.isEmpty() ? 0 : random.nextInt(20);
            int at = random.nextInt(max(1, expected.size()));
            if (roll < 9) {
                // Ids fall, so that only the order of arrival can put the queue right.
                expected.add(order(
                        100 - step,
                        random.nextBoolean() ? BUY : SELL,
                        roll == 8 ? "market" : "10.0" + random.nextInt(4),
                        List.of(rho(), pac(), postOnly()).get(random.nextInt(3))));
                queue.add(expected.get(expected.size() - 1), true);
            } else if (roll < 16) {
                assertThat(queue.remove(expected.get(at).id())).isEqualTo(expected.remove(at));
            } else if (roll < 19) {
                NewOrder old = expected.get(at).request();
                NewOrder smaller = OpenOrder.request(
                        old.id(),
                        "XYZ",
                        old.side(),
                        50,
                        old.price().map(Price::micros).orElse(0L),
                        old.instructions(),
                        old.port());
                queue.reduce(smaller);
                expected.set(at, OpenOrder.of(smaller, 0, false));
                assertThat(queue.find(old.id())).isEqualTo(expected.get(at));
            } else {
                assertThat(queue.drain()).map(OrderQueue.Waiting::order).isEqualTo(expected);
                expected.clear();
            }

            assertThat(queue.waiting()).map(OrderQueue.Waiting::order).isEqualTo(expected);
            assertThat(queue.pacOrders())
                    .containsExactlyInAnyOrderElementsOf(expected.stream()
                            .filter(each -> each.request().instructions().isPac())
                            .toList());
            assertThat(queue.overlaps())
                    .isEqualTo(limits(expected, BUY)
                            .anyMatch(buy -> limits(expected, SELL).anyMatch(sell -> buy + sell >= 0)));
        }
        assertThat(queue.find(100)).isNull();
    }

    @Test
    void anOpeningWaitsForAPriceOnlyIfOrdersCouldMeet() {
        session.queue().add(order(1, BUY, "10.00"), true);
        assertThat(session.canOpen(away("", ""))).isTrue();

        session.queue().add(order(2, SELL, "10.00"), true);

        assertThat(session.canOpen(away("", "10.01"))).isFalse();
        assertThat(session.canOpen(away("10.00", ""))).isFalse();
        assertThat(session.canOpen(away("10.02", "10.01"))).isFalse();
        assertThat(session.canOpen(away("10.01", "10.01"))).isTrue();
    }

    @Test
    void anOrderBeyondItsCollarIsCancelledWhenItsTurnComes() {
        List<OpeningProcess.Entrant> queued = List.of(
                new OpeningProcess.Entrant(order(1, BUY, "11"), collar(BUY, "9.99")),
                new OpeningProcess.Entrant(order(2, SELL, "9"), collar(SELL, "10.01")),
                new OpeningProcess.Entrant(order(3, BUY, "11"), collar(BUY, "10.00")),
                new OpeningProcess.Entrant(order(4, SELL, "9"), Collar.NONE),
                new OpeningProcess.Entrant(order(5, BUY, "11"), collar(BUY, "9.99")));

        OpeningProcess match = session.openingMatch(queued, away("9.99", "10.01"));

        assertThat(match.steps())
                .map(step -> step instanceof OpeningProcess.Pair pair
                        ? pair.buy().id() + " with " + pair.sell().id()
                        : ((OpeningProcess.Collared) step).order().id() + " out")
                .containsExactly("1 out", "2 out", "3 with 4");
        assertThat(match.left()).containsExactly(queued.get(4));
    }

    @Test
    void nothingOpensOutsideTheBandsNorDoesAShortSaleAtTheBid() {
        List<OpeningProcess.Entrant> queued = List.of(
                new OpeningProcess.Entrant(order(1, BUY, "11"), Collar.NONE),
                new OpeningProcess.Entrant(order(2, SELL, "9", sellShort()), Collar.NONE));

        assertThat(left(session.openingMatch(queued, outside("9.99", "10.01", "10.00", "10.00", true))))
                .isEmpty();
        assertThat(left(session.openingMatch(queued, outside("9.99", "10.01", "", "9.99", false))))
                .isEqualTo(queued);
        assertThat(left(session.openingMatch(queued, outside("9.99", "10.01", "10.01", "", false))))
                .isEqualTo(queued);
        assertThat(left(session.openingMatch(queued, outside("10.00", "10.00", "", "", true))))
                .isEqualTo(queued);
    }

    private static List<OpeningProcess.Entrant> left(OpeningProcess match) {
        match.steps().forEach(step -> {});
        return match.left().toList();
    }

    @Test
    void whenTradingStopsAnOrderWaitsIfItMayAndNoneOutlastsTheDay() {
        session.halt(Halt.regulatory("XYZ"));

        assertThat(Facts.text(session.onTradingStopped(order(1, BUY, "10").request())))
                .isEqualTo("QUEUE halted");
        assertThat(Facts.text(
                        session.onTradingStopped(order(1, BUY, "10", iso()).request())))
                .isEqualTo("CANCEL halted");
        assertThat(Facts.text(
                        session("16:00").onTradingStopped(order(1, BUY, "10").request())))
                .isEqualTo("CANCEL expired");
    }

    @Test
    void aRestoredSessionIsInTheSameHalt() {
        session.halt(Halt.regulatory("XYZ").withoutClose());
        SymbolSession copy = session("09:00");

        copy.restore(session.phase(), session.haltStatus());

        assertThat(copy.declared().phase()).isEqualTo(Phase.HALTED);
        assertThat(copy.haltStatus()).isEqualTo(new HaltStatus(true, true, false));
    }

    private static LongStream limits(List<OpenOrder> orders, Side side) {
        return orders.stream()
                .map(OpenOrder::request)
                .filter(order -> order.side() == side && !order.instructions().isPostOnly())
                .mapToLong(Keys::limit);
    }
}
