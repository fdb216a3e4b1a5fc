package org.nacre.risk;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;
import static org.nacre.model.Side.BUY;

import java.math.BigDecimal;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.model.Explanation;
import org.nacre.model.Percent;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;

class LimitOrderPriceProtectionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # amount | percent | side | limit  | reference | distance | reason
            0.05     | 10%     | SELL | 0.90   | 1.00      | 0.10     | limit-price-protection
            0.05     | 10%     | SELL | 0.9001 | 1.00      | 0.10     | accepted
            0.50     | 10%     | BUY  | 1.50   | 1.00      | 0.50     | limit-price-protection
            0.50     | 10%     | BUY  | 1.49   | 1.00      | 0.50     | accepted
            0.50     | 10%     | BUY  | 0.01   | 1.00      | 0.50     | accepted
            0        | 0%      | BUY  | 1.00   | 1.00      | 0.00     | limit-price-protection
            """)
    void refusesALimitAtTheDistanceOrBeyond(
            Price amount,
            Percent percent,
            Side side,
            BigDecimal limit,
            BigDecimal reference,
            BigDecimal distance,
            String reason) {
        LimitOrderPriceProtection check = LimitOrderPriceProtection.of(PriceProtection.of(amount, percent));
        Explanation why = check.explain(side, Price.of(limit), Price.of(reference));

        assertThat(check.allows(side, Price.of(limit), Price.of(reference))).isEqualTo(reason.equals("accepted"));
        assertThat(why.reason().code()).isEqualTo(reason);
        assertThat(why.rule().citation()).isEqualTo("Rule 2614(a)(1)(ix)");
        assertThat(why.figures())
                .containsExactly(entry("limit", limit), entry("distance", distance), entry("reference", reference));
    }

    @Property
    void agreesWithBigDecimalAroundTheThreshold(
            @ForAll Side side,
            @ForAll @LongRange(min = 1, max = 10_000_000_000_000L) long reference,
            @ForAll @LongRange(max = 5_000_000) long amount,
            @ForAll("percentages") Percent percent,
            @ForAll @IntRange(min = -1, max = 1) int step) {
        LimitOrderPriceProtection check =
                LimitOrderPriceProtection.of(PriceProtection.of(Price.ofMicros(amount), percent));
        BigDecimal distance = BigDecimal.valueOf(reference)
                .multiply(BigDecimal.valueOf(percent.millionths(), 8))
                .max(BigDecimal.valueOf(amount));
        int sign = side == BUY ? 1 : -1;
        long limit = max(1, min(Price.MAX.micros(), reference + sign * (distance.longValue() + step)));

        assertThat(check.allows(side, Price.ofMicros(limit), Price.ofMicros(reference)))
                .isEqualTo(BigDecimal.valueOf(sign * (limit - reference)).compareTo(distance) < 0);
    }

    @Test
    void refusesWhatIsNoPrice() {
        LimitOrderPriceProtection check =
                LimitOrderPriceProtection.of(Rulebook.standard().protection());
        assertThatIllegalArgumentException().isThrownBy(() -> check.allows(BUY, Price.parse("0.01"), Price.ZERO));
        assertThatIllegalArgumentException().isThrownBy(() -> check.allows(BUY, Price.ZERO, Price.MAX));
    }

    @Provide
    Arbitrary<Percent> percentages() {
        return Arbitraries.of(100_000_000L, 10_000_000_000L)
                .flatMap(most -> Arbitraries.longs().between(0, most))
                .map(Percent::ofMillionths);
    }
}
