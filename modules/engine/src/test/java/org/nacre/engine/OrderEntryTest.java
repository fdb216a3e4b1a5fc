package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.ioc;
import static org.nacre.model.Instructions.pac;
import static org.nacre.model.Instructions.postOnly;
import static org.nacre.model.Instructions.retail;
import static org.nacre.model.Side.BUY;

import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.nacre.model.OrderLimits;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.model.command.SetPort;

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

    @Test
    void oddLotsAreNoQuoteSoAnOrderShortOfThemIsStillMeasuredFromTheClose() {
        given(sell(1, 99, "12.00"));
        expect(
                buy(2, 100, "11.50"),
                "Rejected #2: limit-price-protection, Rule 2614(a)(1)(ix) {limit=11.50, distance=1.00, reference=10.00}");

        given(sell(3, 1, "13.00"));
        events.clear();
        given(buy(2, 100, "11.50"));

        assertThat(events.get(0).reason()).isEqualTo(Reason.ACCEPTED);
    }
}
