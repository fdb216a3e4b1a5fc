package org.nacre.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.nacre.model.Amendment;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;
import org.nacre.model.Ticks;
import org.nacre.pricing.internal.HalfTickTrade;
import org.nacre.pricing.internal.Keys;

class HalfTickTest {
    private final TickTable ticks = TickTable.of(Ticks.EQUITY);

    @Test
    void halfATickDependsOnWhichSideOfADollarItIs() {
        assertThat(ticks.halfTickAbove(Price.parse("1.00"))).contains(Price.parse("1.005"));
        assertThat(ticks.halfTickBelow(Price.parse("1.00"))).contains(Price.parse("0.99995"));
        assertThat(ticks.halfTickAbove(Price.parse("0.9999"))).contains(Price.parse("0.99995"));
        assertThat(ticks.halfTickAbove(Price.MAX)).isEmpty();
        assertThat(ticks.halfTickBelow(Price.parse("0.0001"))).isEmpty();
    }

    @Property
    void aMidpointIsRoundedAgainstTheOrder(
            @ForAll @LongRange(min = 1, max = 10_000_000_000_000L) long bid,
            @ForAll @LongRange(min = 1, max = 10_000_000_000_000L) long offer) {
        assertThat(TickTable.midpoint(BUY, Price.ofMicros(bid), Price.ofMicros(offer)))
                .isEqualTo(Price.ofMicros((bid + offer) / 2));
        assertThat(TickTable.midpoint(SELL, Price.ofMicros(bid), Price.ofMicros(offer)))
                .isEqualTo(Price.ofMicros((bid + offer + 1) / 2));
    }

    @Test
    void aTakerPaysHalfATickMoreThanTheDisplayedOrderOfItsOwnSide() {
        HalfTickTrade rule = new HalfTickTrade(Rulebook.standard());

        assertThat(rule.price(key(BUY, "0.5005"))).isEqualTo(key(BUY, "0.50055"));
        assertThat(rule.price(key(SELL, "1.00"))).isEqualTo(key(SELL, "0.99995"));
        assertThat(rule.explainStop(key(SELL, "10.00")).figures()).hasToString("{displayed=10.00, price=9.995}");
    }

    @Test
    void beforeTheAmendmentThatHeldOnlyFromADollarUp() {
        HalfTickTrade rule = new HalfTickTrade(Rulebook.standard().without(Amendment.SR_PEARL_2025_50));

        assertThat(rule.price(key(BUY, "1.00"))).isEqualTo(key(BUY, "1.005"));
        assertThat(rule.price(key(BUY, "0.9999"))).isEqualTo(Keys.UNBOUNDED);
        assertThat(rule.explainStop(key(BUY, "0.9999")).text()).contains("SR-PEARL-2025-50", "0.9999");
    }

    private static long key(Side side, String price) {
        return Keys.of(side, Price.parse(price));
    }
}
