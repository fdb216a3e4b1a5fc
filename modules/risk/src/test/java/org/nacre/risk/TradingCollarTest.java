package org.nacre.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.nacre.model.Side.BUY;
import static org.nacre.model.Side.SELL;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.model.Amendment;
import org.nacre.model.Price;
import org.nacre.model.Rulebook;

class TradingCollarTest {
    private final TradingCollar standard = TradingCollar.of(Rulebook.standard());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # reference | buy      | sell
            0.15        | 0.30     |
            0.1501      | 0.3001   | 0.0001
            0.855       | 1.00     | 0.705
            1.00        | 1.15     | 0.85
            1.51        | 1.66     | 1.36
            25.00       | 27.50    | 22.50
            25.01       | 26.26    | 23.76
            50.00       | 52.50    | 47.50
            50.01       | 51.51    | 48.51
            10000000    | 10300000 | 9700000
            """)
    void followsTheTiersAndRoundsInward(Price reference, Price buy, Price sell) {
        assertThat(standard.price(BUY, reference)).contains(buy);
        assertThat(standard.price(SELL, reference)).isEqualTo(Optional.ofNullable(sell));
    }

    @Property
    void agreesWithBigDecimal(
            @ForAll("references") Price reference, @ForAll @LongRange(max = 3_000_000) long dollarValue) {
        TradingCollar collar = TradingCollar.of(Rulebook.standard().withCollar(Price.ofMicros(dollarValue)));
        BigDecimal dollars = reference.toBigDecimal();
        String guideline =
                reference.micros() <= 25_000_000 ? "0.10" : reference.micros() <= 50_000_000 ? "0.05" : "0.03";
        BigDecimal width = dollars.multiply(new BigDecimal(guideline)).max(BigDecimal.valueOf(dollarValue, 6));

        assertThat(collar.price(BUY, reference)).contains(toTick(dollars.add(width), RoundingMode.FLOOR));
        assertThat(collar.price(SELL, reference))
                .isEqualTo(Optional.of(toTick(dollars.subtract(width), RoundingMode.CEILING))
                        .filter(price -> price.micros() > 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # amended | own width | limit order | market order
            true      | 0         | 10.00       | 10.00
            true      | 0.10      | 10.10       | 10.10
            true      | 2.00      | 12.00       | 12.00
            false     | 0.10      | 11.00       | 10.10
            false     | 2.00      | 11.00       | 11.00
            """)
    void takesAnOrdersOwnWidthAsTheRulebookAllows(boolean amended, Price width, Price ofLimit, Price ofMarket) {
        TradingCollar collar =
                amended ? standard : TradingCollar.of(Rulebook.standard().without(Amendment.SR_PEARL_2024_17));

        assertThat(collar.priceOfLimitOrder(BUY, Price.parse("10"), width)).contains(ofLimit);
        assertThat(collar.priceOfMarketOrder(BUY, Price.parse("10"), width)).contains(ofMarket);
    }

    @Test
    void refusesAReferenceOfZeroAndANegativeWidth() {
        Price negative = Price.parse("-0.01");
        assertThatIllegalArgumentException().isThrownBy(() -> standard.price(BUY, Price.ZERO));
        assertThatIllegalArgumentException().isThrownBy(() -> standard.priceOfLimitOrder(BUY, Price.MAX, negative));
        assertThatIllegalArgumentException().isThrownBy(() -> standard.priceOfMarketOrder(BUY, Price.MAX, negative));
    }

    @Provide
    Arbitrary<Price> references() {
        return Arbitraries.of(2_000_000L, 60_000_000L, Price.MAX.micros())
                .flatMap(most -> Arbitraries.longs().between(1, most))
                .map(Price::ofMicros);
    }

    private static Price toTick(BigDecimal dollars, RoundingMode mode) {
        return Price.of(dollars.setScale(dollars.compareTo(BigDecimal.ONE) < 0 ? 4 : 2, mode));
    }
}
