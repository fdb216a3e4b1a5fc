package org.nacre.risk.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.model.Price;

class NotionalTest {
    private final Notional total = new Notional();

    @Test
    void isExactForTheLargestOrder() {
        total.add(1_000_000_000, Price.MAX.micros());

        assertThat(total.dollars()).isEqualByComparingTo("1E16");
        assertThat(total.exceeds(Notional.of(new BigDecimal("1E16")))).isFalse();
        assertThat(total.exceeds(Notional.of(new BigDecimal("9999999999999999.999999"))))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(longs = {1L << 40, -(1L << 40)})
    void carriesWhereTheLowHalfIsZero(long priceMicros) {
        total.add(1 << 24, priceMicros);
        total.add(0, priceMicros);
        assertSize(total, new BigDecimal(BigInteger.TWO.pow(64), 6));
    }

    @Property
    void sumsAsBigDecimalDoes(
            @ForAll @Size(max = 20) List<@LongRange(min = -10_000_000_000_000L, max = 10_000_000_000_000L) Long> prices,
            @ForAll @IntRange(min = 1, max = 1_000_000_000) int quantity) {
        Notional sum = new Notional();
        BigDecimal expected = BigDecimal.ZERO;
        for (long price : prices) {
            sum.add(quantity, price);
            expected = expected.add(BigDecimal.valueOf(price, 6).multiply(BigDecimal.valueOf(quantity)));
            assertThat(sum.dollars()).isEqualByComparingTo(expected);
            assertSize(sum, expected.abs());
        }
    }

    private static void assertSize(Notional notional, BigDecimal size) {
        BigDecimal millionth = new BigDecimal("0.000001");
        assertThat(notional.exceeds(Notional.of(size))).isFalse();
        assertThat(notional.exceeds(Notional.of(size.add(millionth)))).isFalse();
        assertThat(notional.exceeds(Notional.of(size.subtract(millionth).max(BigDecimal.ZERO))))
                .isEqualTo(size.signum() > 0);
    }
}
