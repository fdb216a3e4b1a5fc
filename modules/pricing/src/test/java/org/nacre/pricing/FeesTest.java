package org.nacre.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Price;

class FeesTest {
    private final Fees standard = Fees.of(FeeSchedule.standard());

    @Test
    void fromADollarUpTheRatesAreInDollarsAShare() {
        Fees fees = Fees.of(FeeSchedule.standard().withFee(Fee.parse("0.0030")).withRebate(Fee.parse("0.0021")));

        assertThat(fees.fee(100, Price.parse("25.02"))).hasToString("0.30");
        assertThat(fees.fee(1, Price.parse("1.00"))).hasToString("0.003");
        assertThat(fees.rebate(7, Price.parse("1.00"))).hasToString("0.0147");
    }

    @Test
    void belowADollarTheyAreAShareOfThePriceAndAreNotRounded() {
        Fees fees = Fees.of(
                FeeSchedule.standard().withSubDollarFee(Fee.parse("0.20%")).withSubDollarRebate(Fee.parse("0.15%")));

        assertThat(fees.rebate(100, Price.parse("0.50"))).hasToString("0.075");
        assertThat(fees.fee(1, Price.parse("0.99995"))).hasToString("0.0019999");
        assertThat(fees.rebate(1, Price.parse("0.00005"))).isEqualByComparingTo("0.000000075");
    }

    @Test
    void theLargestTradeDoesNotOverflow() {
        Fees fees = Fees.of(FeeSchedule.standard().withFee(Fee.parse("1%")));

        assertThat(fees.fee(1_000_000_000, Price.MAX)).isEqualByComparingTo("100000000000000");
    }

    @Test
    void aQuantityOrAPriceOutOfRangeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> standard.fee(0, Price.parse("1")))
                .withMessageContaining("a quantity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> standard.rebate(1, Price.ZERO))
                .withMessageContaining("a price");
    }

    @Property
    void aTradeInTwoPartsCostsTheSame(
            @ForAll @LongRange(min = 1, max = 500_000_000) long first,
            @ForAll @LongRange(min = 1, max = 500_000_000) long second,
            @ForAll @LongRange(min = 1, max = 3_000_000) long micros) {
        Price price = Price.ofMicros(micros);

        assertThat(standard.fee(first, price).add(standard.fee(second, price)))
                .isEqualByComparingTo(standard.fee(first + second, price))
                .isPositive();
    }
}
