package org.nacre.risk.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.midpointPeg;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.nacre.model.Amendment;
import org.nacre.model.Instructions;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.OrderLimits;
import org.nacre.model.Percent;
import org.nacre.model.Port;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.command.Halt;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.OpenOrder;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;
import org.nacre.risk.TradingCollar;
import org.nacre.risk.internal.References;

class SymbolRiskTest {
    private static final Instrument XYZ = Instrument.equity("XYZ").withPriorClose(Price.parse("10"));
    private static final Rulebook RULES = Rulebook.standard().withProtection(dollars("1"));

    private final Members members = new Members(RULES);
    private final PortRisk port = members.set(Port.of("A"), false);
    private final SymbolRisk risk = new SymbolRisk(XYZ, RULES);

    @Test
    void aLimitIsMeasuredFromTheQuoteOrElseTheClose() {
        assertThat(risk.checkPrice(order(BUY, "10.99"), port, Keys.NONE)).isNull();
        assertThat(risk.checkPrice(order(BUY, "11.00"), port, Keys.NONE).figures())
                .hasToString("{limit=11.00, distance=1.00, reference=10.00}");
        assertThat(risk.checkPrice(order(BUY, "11.00"), port, -10_500_000)).isNull();
        assertThat(risk.checkPrice(order(SELL, "9.50"), port, 10_500_000).reason())
                .isEqualTo(Reason.LIMIT_PRICE_PROTECTION);
    }

    @Test
    void withNoAllowanceALimitAtTheQuoteIsRefused() {
        Instructions none = Instructions.protection(dollars("0"));

        assertThat(risk.checkPrice(order(BUY, "10.50").with(none), port, -10_500_000))
                .isNotNull();
        assertThat(risk.checkPrice(order(BUY, "10.49").with(none), port, -10_500_000))
                .isNull();
    }

    @Test
    void someOrdersGetNoPriceCheck() {
        NewOrder far = order(BUY, "20");

        assertThat(risk.checkPrice(far.with(midpointPeg()), port, Keys.NONE)).isNull();
        assertThat(risk.checkPrice(NewOrder.market(1, "XYZ", BUY, 100), port, Keys.NONE))
                .isNull();
        assertThat(new SymbolRisk(Instrument.equity("XYZ"), RULES).checkPrice(far, port, Keys.NONE))
                .isNull();
        assertThat(new SymbolRisk(Instrument.option("XYZ"), RULES).checkPrice(far, port, -1_000_000))
                .isNull();
    }

    @Test
    void anOrderThatWaitsIsCheckedOnceWhenItCanTrade() {
        NewOrder far = order(BUY, "20");

        assertThat(risk.checkPriceOnce(OpenOrder.of(far, 0, false), port, Keys.NONE)
                        .reason())
                .isEqualTo(Reason.LIMIT_PRICE_PROTECTION);
        assertThat(risk.checkPriceOnce(new OpenOrder(far, 0, 1, false, true, true, false), port, Keys.NONE))
                .isNull();
    }

    @Test
    void theOrdersValuesComeBeforeThePortsAndThoseBeforeTheMembers() {
        NewOrder far = order(BUY, "20");
        members.set(MemberLimits.of("A").withPerOrder(OrderLimits.none().withProtection(dollars("2"))));
        assertThat(distance(far)).isEqualByComparingTo("2");

        members.set(Port.of("A").withLimits(OrderLimits.none().withProtection(dollars("3"))), false);

        assertThat(distance(far)).isEqualByComparingTo("3");
        assertThat(distance(far.with(Instructions.protection(dollars("4"))))).isEqualByComparingTo("4");
    }

    @Test
    void anOrdersOwnCollarDoesNotCountInTheOpening() {
        NewOrder narrow = order(BUY, "12").with(Instructions.collar(Price.parse("0.05")));

        assertThat(risk.collar(narrow, false).key()).isEqualTo(10_050_000);
        assertThat(risk.collar(narrow, true).key()).isEqualTo(11_000_000);
        assertThat(risk.collar(narrow, true).explain(12_000_000).figures())
                .hasToString("{price=12.00, collar=11.00, reference=10.00}");
    }

    @Test
    void beforeTheAmendmentOnlyAMarketOrderHadItsOwn() {
        SymbolRisk old = new SymbolRisk(XYZ, RULES.without(Amendment.SR_PEARL_2024_17));
        Instructions own = Instructions.collar(Price.parse("0.05"));

        assertThat(old.collar(NewOrder.market(1, "XYZ", SELL, 100).with(own), false)
                        .key())
                .isEqualTo(-9_950_000);
        assertThat(old.collar(order(SELL, "1").with(own), false).key()).isEqualTo(-9_000_000);
    }

    @Test
    void thereIsNoCollarWithNoReferenceOrBelowZero() {
        NewOrder sell = NewOrder.market(1, "XYZ", SELL, 100);
        risk.references().sale(Price.parse("0.10"), true);

        assertThat(risk.collar(sell, false).key()).isEqualTo(Keys.UNBOUNDED);
        assertThat(new SymbolRisk(Instrument.equity("XYZ"), RULES).collar(sell, false))
                .isEqualTo(Collar.NONE);
    }

    @Test
    void theReferencesAreSavedWholeAndIgnoreSalesBeforeRegularHours() {
        risk.references().sale(Price.parse("11"), false);
        assertThat(risk.references().lastSale()).isEmpty();
        risk.references().sale(Price.parse("12"), true);
        risk.references().halt(Halt.regulatory("XYZ"));
        References copy = new References(XYZ);

        copy.restore(risk.references().save());

        assertThat(copy.save()).isEqualTo(new References.Saved(12_000_000, true, true));
        assertThat(copy.lastSale()).contains(Price.parse("12"));
    }

    /** The short cuts and the kept collars must decide as the rule does, however the reference moves. */
    @Property
    void anOrderIsHeldToTheCollarOfTheLatestSale(
            @ForAll Side side,
            @ForAll @Size(min = 1, max = 4) List<@LongRange(min = 100, max = 400) Long> saleCents,
            @ForAll @LongRange(min = -50, max = 50) long centsAway) {
        SymbolRisk moving = new SymbolRisk(XYZ, RULES);
        for (long cents : saleCents) {
            Price sale = Price.ofMicros(cents * 10_000);
            NewOrder order = NewOrder.limit(1, "XYZ", side, 100, Price.ofMicros((cents + centsAway) * 10_000));
            moving.references().sale(sale, true);

            assertThat(moving.collar(order, false).excludes(Keys.limit(order)))
                    .isEqualTo(Keys.limit(order)
                            > Keys.of(
                                    side,
                                    TradingCollar.of(RULES).price(side, sale).orElseThrow()));
        }
    }

    private BigDecimal distance(NewOrder order) {
        return risk.checkPrice(order, port, Keys.NONE).figures().get("distance");
    }

    private static PriceProtection dollars(String amount) {
        return PriceProtection.of(Price.parse(amount), Percent.ZERO);
    }

    private static NewOrder order(Side side, String limit) {
        return NewOrder.limit(1, "XYZ", side, 100, Price.parse(limit));
    }
}
