package org.nacre.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "10, 10000000, 10.00",
        "0.50055, 500550, 0.50055",
        ".5, 500000, 0.50",
        "+1., 1000000, 1.00",
        "-0.000001, -1, -0.000001",
        "1.2300000000, 1230000, 1.23"
    })
    void aPriceIsExact(String text, long micros, String shown) {
        assertThat(Price.parse(text).micros()).isEqualTo(micros);
        assertThat(Price.parse(text))
                .isEqualTo(Price.ofMicros(micros))
                .hasSameHashCodeAs(Price.ofMicros(micros))
                .hasToString(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "'', not a price",
        "ten, not a price",
        "1e3, not a price",
        "'1,000', not a price",
        "' 1', not a price",
        "1.0000001, six decimals",
        "9223372036854.775808, too large"
    })
    void aBadPriceSaysWhy(String text, String cause) {
        assertThatIllegalArgumentException().isThrownBy(() -> Price.parse(text)).withMessageContainingAll(text, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1E+999999999", "1E-999999999", "1E+2147483647"})
    void aHugeExponentIsRefusedWithoutBeingExpanded(BigDecimal dollars) {
        assertThatIllegalArgumentException().isThrownBy(() -> Price.of(dollars));
    }

    @Property
    void pricesReadBackAndCompareByValue(@ForAll long one, @ForAll long other) {
        Price price = Price.ofMicros(one);
        assertThat(Price.parse(price.toString())).isEqualTo(price);
        assertThat(Price.of(price.toBigDecimal())).isEqualTo(price);
        assertThat(Integer.signum(price.compareTo(Price.ofMicros(other)))).isEqualTo(Long.compare(one, other));
    }

    @Test
    void sumsOfPricesDoNotWrapAround() {
        assertThat(Price.parse("1.10").plus(Price.parse("2.20")).minus(Price.parse("0.30")))
                .hasToString("3.00");
        assertThatThrownBy(() -> Price.ofMicros(Long.MAX_VALUE).plus(Price.MAX))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Price.ofMicros(Long.MIN_VALUE).minus(Price.MAX))
                .isInstanceOf(ArithmeticException.class);
    }

    @Property
    void percentagesReadBack(@ForAll @LongRange(max = 10_000_000_000L) long millionths) {
        assertThat(Percent.parse(Percent.ofMillionths(millionths).toString()).millionths())
                .isEqualTo(millionths);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "%", "-1%", "10000.000001%", "0.0000001%", "1%%"})
    void aBadPercentageIsRefused(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Percent.parse(text))
                .withMessageContaining("percentage");
    }

    @Test
    void aFeeIsDollarsOrAPercentage() {
        assertThat(Fee.parse("0.0030"))
                .isEqualTo(Fee.perShare(Price.ofMicros(3_000)))
                .hasToString("0.003");
        assertThat(Fee.parse("0.20%"))
                .isEqualTo(Fee.ofPrice(Percent.ofMillionths(200_000)))
                .hasToString("0.2%");
    }
}
