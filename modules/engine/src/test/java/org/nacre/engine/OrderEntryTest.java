package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.fok;
import static org.nacre.model.Instructions.hidden;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.iso;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Instructions.minimum;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.primaryPeg;
import static org.nacre.model.Instructions.reserve;
import static org.nacre.model.Instructions.retail;
import static org.nacre.model.Instructions.route;
import static org.nacre.model.Side.BUY;

import java.time.LocalTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.model.OrderLimits;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.SetPort;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.view.OrderView;

class OrderEntryTest extends EngineFixture {
    @Test
    void theFirstCheckThatFailsGivesTheReason() {
        given(
                buy(1, 100, "9.00"),
                SetPort.of(Port.of("small").withLimits(OrderLimits.none().withMaxShares(50))));
        byte[] before = snapshot(engine);

        expect(NewOrder.market(1, "ABC", BUY, 0).withPort("nobody"), "Rejected #1: unknown-symbol, Rule 2614");
        expect(buy(1, 0, "0").withPort("nobody"), "Rejected #1: unknown-port, Rule 2614");
        expect(buy(1, 0, "0"), "Rejected #1: duplicate-id, Rule 2614");
        expect(buy(2, Long.MIN_VALUE, "0"), "Rejected #2: invalid-quantity, Rule 2614 {quantity=-9223372036854775808}");
        expect(buy(2, 100, "-1", postOnly(), ioc()), "Rejected #2: invalid-price, Rule 2614 {price=-1.00}");
        expect(
                buy(2, 100, "11.005", postOnly(), ioc()),
                "Rejected #2: invalid-price, Rule 2612 {price=11.005, tick=0.01}");
        expect(buy(2, 100, "11.00", postOnly(), ioc(), retail()), "Rejected #2: incompatible, Rule 2614");
        expect(buy(2, 100, "11.00", retail()), "Rejected #2: not-retail-member, Rule 2626");
        expect(buy(2, 100, "11.00").withPort("small"), """
                Rejected #2: limit-price-protection, Rule 2614(a)(1)(ix) {limit=11.00, distance=1.00, reference=10.00}
                """);
        expect(
                buy(2, 100, "10.99").withPort("small"),
                "Rejected #2: max-shares, Rule 2618(a) {quantity=100, limit=50}");
        assertThat(snapshot(engine)).isEqualTo(before);
    }

    static Stream<NewOrder> incompatible() {
        return Stream.of(
                buy(1, 200, "10.00", postOnly(), fok()),
                buy(1, 200, "10.00", postOnly(), pac()),
                buy(1, 200, "market", midpointPeg()),
                buy(1, 200, "10.00", primaryPeg(), pac()),
                buy(1, 200, "10.00", pac(), ioc()),
                buy(1, 200, "market", pac(), ioc()),
                buy(1, 200, "10.00", pac(), route()),
                buy(1, 200, "10.00", pac(), iso()),
                buy(1, 200, "market", iso()),
                buy(1, 200, "10.00", iso(), midpointPeg()),
                buy(1, 200, "10.00", ioc(), route(), minimum(100)),
                buy(1, 200, "market", pac(), minimum(100)),
                buy(1, 200, "10.00", hidden(), minimum(1)),
                buy(1, 200, "10.00", hidden(), minimum(201)),
                buy(1, 200, "10.00", reserve(100), hidden()),
                buy(1, 200, "10.00", reserve(100), ioc()),
                buy(1, 200, "market", reserve(100), pac()),
                buy(1, 200, "10.00", reserve(0)),
                buy(1, 200, "10.00", reserve(200)));
    }

    @ParameterizedTest
    @MethodSource("incompatible")
    void rejectsInstructionsThatDoNotGoTogether(NewOrder order) {
        given(order);
        assertThat(events)
                .singleElement()
                .isInstanceOf(OrderRejected.class)
                .extracting(Event::reason)
                .isEqualTo(Reason.INCOMPATIBLE);
    }

    @Test
    void acceptsEachSizeAtItsBound() {
        given(
                buy(1, 2, "10.00", hidden(), minimum(2)),
                buy(2, 101, "10.00", reserve(100)),
                buy(3, 1_000_000_000, "0.0001"));
        assertThat(engine.market("XYZ").orders()).extracting(OrderView::id).containsExactly(1L, 2L, 3L);
    }

    @Test
    void aReplaceKeepsItsPlaceOnlyIfItDoesNotGrowOrMove() {
        given(buy(1, 500, "10.00"), sell(2, 200, "10.00"));

        expect(Replace.of(1), "Replaced #1 300 of 500 @ 10.00 keeping its time: user, Rule 2614(e)");
        expect(
                Replace.of(1).withQuantity(201).withPrice(Price.parse("10.00")),
                "Replaced #1 1 of 201 @ 10.00 keeping its time: user, Rule 2614(e)");
        expect(Replace.of(1).withQuantity(202), """
                Replaced #1 2 of 202 @ 10.00: user, Rule 2616(a)(5)
                Rested #1 2 @ 10.00 shows 2 @ 10.00: at-limit, Rule 2616
                """);
        expect(Replace.of(1).withPrice(Price.parse("9.99")), """
                Replaced #1 2 of 202 @ 9.99: user, Rule 2616(a)(5)
                Rested #1 2 @ 9.99 shows 2 @ 9.99: at-limit, Rule 2616
                """);
        expect(Replace.of(1).withQuantity(200).withPrice(Price.ZERO), "Cancelled #1 2: user, Rule 2614(e)");
        expect(Cancel.of(1), "ChangeRefused #1: unknown-order, Rule 2614(e)");
        expect(Replace.of(1), "ChangeRefused #1: unknown-order, Rule 2614(e)");
    }

    @Test
    void aRefusedReplaceChangesNothing() {
        given(sell(1, 100, "10.00"));
        byte[] before = snapshot(engine);

        expect(
                Replace.of(1).withQuantity(1_000_000_001).withPrice(Price.ZERO),
                "ChangeRefused #1: invalid-quantity, Rule 2614 {quantity=1000000001}");
        expect(
                Replace.of(1).withQuantity(50).withPrice(Price.parse("0.99995")),
                "ChangeRefused #1: invalid-price, Rule 2612 {price=0.99995, tick=0.0001}");
        expect(Replace.of(1).withPrice(Price.parse("9.00")), """
                ChangeRefused #1: limit-price-protection, Rule 2614(a)(1)(ix) {limit=9.00, distance=1.00, reference=10.00}
                """);
        assertThat(snapshot(engine)).isEqualTo(before);
    }

    @Test
    void aQueuedMarketOrderCanChangeItsSizeButGetsNoPrice() {
        engine = listening().addInstrument(XYZ).startTime(LocalTime.of(7, 45)).build();
        given(sell(1, 100, "market", pac()));

        expect(Replace.of(1).withPrice(Price.parse("10.00")), "ChangeRefused #1: invalid-price, Rule 2614(e)");
        expect(Replace.of(1).withQuantity(200), """
                Replaced #1 200 of 200 @ none: user, Rule 2616(a)(5)
                Queued #1 200: not-open, Rule 2615
                """);
    }
}
