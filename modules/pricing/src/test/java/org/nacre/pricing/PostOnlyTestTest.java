package org.nacre.pricing;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.model.Amendment;
import org.nacre.model.Explanation;
import org.nacre.model.Fee;
import org.nacre.model.FeeSchedule;
import org.nacre.model.Percent;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.Side;

class PostOnlyTestTest {
    private final PostOnlyTest standard = PostOnlyTest.of(Rulebook.standard());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # side | price  | limit  | takes | taking    | posting
            BUY    | 10.00  | 10.00  | false | 10.003    | 9.99665
            BUY    | 10.00  | 10.01  | true  | 10.003    | 10.00665
            BUY    | 10.005 | 10.01  | false | 10.008    | 10.00665
            SELL   | 10.01  | 10.00  | true  | 10.007    | 10.00335
            BUY    | 0.5000 | 0.5017 | false | 0.501     | 0.50094745
            BUY    | 0.5000 | 0.5018 | true  | 0.501     | 0.5010473
            BUY    | 0.9999 | 1.00   | false | 1.0018998 | 0.99665
            SELL   | 1.00   | 0.9955 | true  | 0.997     | 0.99699325
            """)
    void comparesTakingWithPosting(
            Side side, Price price, Price limit, boolean takes, BigDecimal taking, BigDecimal posting) {
        Explanation why = standard.explain(side, price, limit);

        assertThat(standard.allows(side, price, limit)).isEqualTo(takes);
        assertThat(why.reason()).isEqualTo(Reason.POST_ONLY);
        assertThat(why.rule().citation()).isEqualTo("Rule 2614(c)(2)(i)");
        assertThat(why.text().contains("no worse")).isEqualTo(takes);
        assertThat(why.figures())
                .containsExactly(
                        entry("price", price.toBigDecimal()),
                        entry("taking", taking),
                        entry("posting", posting),
                        entry("limit", limit.toBigDecimal()));
    }

    @Test
    void wasWaivedBelowADollarBeforeTheAmendment() {
        PostOnlyTest before = PostOnlyTest.of(Rulebook.standard().without(Amendment.SR_PEARL_2025_50));
        Price below = Price.parse("0.9999");
        Price dollar = Price.parse("1.00");

        assertThat(before.allows(BUY, below, below)).isTrue();
        assertThat(before.explain(BUY, below, below).figures()).containsOnlyKeys("price");
        assertThat(before.allows(BUY, dollar, dollar)).isFalse();
    }

    /** Random limits would seldom be a close call, so this tries those around the limit that breaks even. */
    @Property
    void agreesWithBigDecimalToTheMillionth(
            @ForAll Side side, @ForAll("prices") Price price, @ForAll("fees") Fee fee, @ForAll("fees") Fee rebate) {
        PostOnlyTest test = PostOnlyTest.of(Rulebook.standard()
                .withFees(FeeSchedule.standard()
                        .withFee(fee)
                        .withSubDollarFee(fee)
                        .withRebate(rebate)
                        .withSubDollarRebate(rebate)));
        long low = 1;
        long high = Price.MAX.micros();
        while (high - low > 1) {
            long middle = (low + high) / 2;
            boolean pays = pays(side, price, fee, Price.ofMicros(middle), rebate);
            assertThat(test.allows(side, price, Price.ofMicros(middle)))
                    .as("limit %s", Price.ofMicros(middle))
                    .isEqualTo(pays);
            if (pays == (side == BUY)) {
                high = middle;
            } else {
                low = middle;
            }
        }
    }

    @Test
    void refusesWhatIsNoPrice() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> standard.allows(BUY, Price.ZERO, Price.MAX))
                .withMessageStartingWith("the price");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> standard.allows(BUY, Price.MAX, Price.MAX.plus(Price.ofMicros(1))))
                .withMessageStartingWith("the limit");
    }

    @Provide
    Arbitrary<Price> prices() {
        return Arbitraries.oneOf(
                        Arbitraries.longs().between(1, 2_000_000),
                        Arbitraries.longs().between(1, Price.MAX.micros()))
                .map(Price::ofMicros);
    }

    @Provide
    Arbitrary<Fee> fees() {
        Arbitrary<Long> millionths = Arbitraries.oneOf(
                Arbitraries.longs().between(0, 5_000_000), Arbitraries.longs().between(0, 10_000_000_000L));
        return Arbitraries.oneOf(millionths.map(Percent::ofMillionths).map(Fee::ofPrice), prices().map(Fee::perShare));
    }

    private static boolean pays(Side side, Price price, Fee fee, Price limit, Fee rebate) {
        BigDecimal improvement = (side == BUY ? limit.minus(price) : price.minus(limit)).toBigDecimal();
        return improvement.compareTo(dollars(fee, price).add(dollars(rebate, limit))) >= 0;
    }

    private static BigDecimal dollars(Fee fee, Price price) {
        return price.toBigDecimal()
                .multiply(BigDecimal.valueOf(fee.percent().millionths(), 8))
                .add(fee.amount().toBigDecimal());
    }
}
