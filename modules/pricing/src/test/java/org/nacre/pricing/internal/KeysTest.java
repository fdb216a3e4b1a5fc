package org.nacre.pricing.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nacre.model.Instructions.sellShort;
import static org.nacre.model.Instructions.sellShortExempt;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.nacre.model.Percent;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Ticks;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;

class KeysTest {
    @Property
    void aHigherKeyIsMoreAggressiveOnEitherSide(@ForAll @LongRange(min = 1, max = 9_999_999_999_999L) long micros) {
        assertThat(Keys.of(BUY, micros + 1)).isGreaterThan(Keys.of(BUY, micros));
        assertThat(Keys.of(SELL, micros + 1)).isLessThan(Keys.of(SELL, micros));
        assertThat(Keys.optionalPrice(Keys.of(SELL, micros))).contains(Price.ofMicros(micros));
        assertThat(Keys.isPrice(SELL, -micros)).isTrue();
        assertThat(Keys.isPrice(SELL, micros)).isFalse();
    }

    @Test
    void aMarketOrderHasNoLimit() {
        assertThat(Keys.limit(NewOrder.market(1, "XYZ", SELL, 1))).isEqualTo(Keys.UNBOUNDED);
        assertThat(Keys.limit(NewOrder.limit(1, "XYZ", SELL, 1, Price.parse("2"))))
                .isEqualTo(-2_000_000);
        assertThat(Keys.optionalPrice(Keys.UNBOUNDED)).isEmpty();
        assertThat(Keys.optionalPrice(Keys.NONE)).isEmpty();
        assertThat(TickGrid.of(Ticks.EQUITY).below(Keys.UNBOUNDED)).isEqualTo(Keys.UNBOUNDED);
    }

    @Test
    void aCollarAllowsItsOwnPrice() {
        Cause cause = new Cause(Reason.TRADING_COLLAR, Rules.TRADING_COLLAR, "{price} {collar} {reference}");
        Collar collar = new Collar(-9_000_000, 10_000_000, cause);

        assertThat(collar.excludes(-9_000_000)).isFalse();
        assertThat(collar.excludes(-8_990_000)).isTrue();
        assertThat(collar.explain(-8_990_000).text()).isEqualTo("8.99 9.00 10.00");
        assertThat(Collar.NONE.excludes(Keys.UNBOUNDED)).isFalse();
    }

    @Test
    void theShortSalePriceTestBindsOnlyShortSalesWhileItIsOn() {
        OutsideMarket.OneSide bids = new OutsideMarket.OneSide(1, 100, Keys.UNBOUNDED);
        OutsideMarket.OneSide offers = new OutsideMarket.OneSide(-2, 100, Keys.UNBOUNDED);
        OutsideMarket restricted = new OutsideMarket(bids, offers, true);
        NewOrder sell = NewOrder.market(1, "XYZ", SELL, 100);

        assertThat(restricted.side(BUY)).isEqualTo(bids);
        assertThat(restricted.side(SELL)).isEqualTo(offers);
        assertThat(restricted.restricts(sell.with(sellShort()))).isTrue();
        assertThat(restricted.restricts(sell.with(sellShortExempt()))).isFalse();
        assertThat(restricted.restricts(sell)).isFalse();
        assertThat(new OutsideMarket(bids, offers, false).restricts(sell.with(sellShort())))
                .isFalse();
    }

    @Property
    void aPercentageIsExact(
            @ForAll @LongRange(min = 1, max = 10_000_000_000_000L) long micros,
            @ForAll @IntRange(max = 100_000) int thousandths) {
        BigDecimal percent = BigDecimal.valueOf(thousandths, 3);
        BigDecimal exact = percent.movePointLeft(2).multiply(BigDecimal.valueOf(micros));

        assertThat(Percentages.floor(micros, Percent.parse(percent + "%")))
                .isEqualTo(exact.setScale(0, RoundingMode.FLOOR).longValueExact());
        assertThat(Percentages.ceiling(micros, Percent.parse(percent + "%")))
                .isEqualTo(exact.setScale(0, RoundingMode.CEILING).longValueExact());
    }
}
