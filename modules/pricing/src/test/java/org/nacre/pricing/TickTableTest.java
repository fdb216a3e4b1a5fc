package org.nacre.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.model.Price;
import org.nacre.model.Ticks;

class TickTableTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # ticks   | price    | valid | below      | down     | up       | above
            EQUITY    | 0        | false |            |          | 0.0001   | 0.0001
            EQUITY    | 0.0001   | true  |            | 0.0001   | 0.0001   | 0.0002
            EQUITY    | 0.99995  | false | 0.9999     | 0.9999   | 1.00     | 1.00
            EQUITY    | 1.00     | true  | 0.9999     | 1.00     | 1.00     | 1.01
            EQUITY    | 1.0001   | false | 1.00       | 1.00     | 1.01     | 1.01
            EQUITY    | 10000000 | true  | 9999999.99 | 10000000 | 10000000 |
            NICKEL    | 0.04     | false |            |          | 0.05     | 0.05
            NICKEL    | 3.00     | true  | 2.95       | 3.00     | 3.00     | 3.10
            PENNY     | 3.00     | true  | 2.99       | 3.00     | 3.00     | 3.05
            PENNY_ALL | 3.00     | true  | 2.99       | 3.00     | 3.00     | 3.01
            """)
    void stepsAtTheBreakAndTheEndsOfEachTable(
            Ticks ticks, Price price, boolean valid, Price below, Price down, Price up, Price above) {
        TickTable table = TickTable.of(ticks);
        assertThat(table.isValid(price)).isEqualTo(valid);
        assertThat(table.below(price)).isEqualTo(Optional.ofNullable(below));
        assertThat(table.roundDown(price)).isEqualTo(Optional.ofNullable(down));
        assertThat(table.roundUp(price)).isEqualTo(Optional.ofNullable(up));
        assertThat(table.above(price)).isEqualTo(Optional.ofNullable(above));
    }

    @Property
    void roundsAsBigDecimalDoes(@ForAll Ticks ticks, @ForAll("prices") Price price) {
        TickTable table = TickTable.of(ticks);
        BigDecimal dollars = price.toBigDecimal();
        BigDecimal less = dollars.subtract(new BigDecimal("0.000001"));
        BigDecimal more = dollars.add(new BigDecimal("0.000001"));

        assertThat(table.roundDown(price)).isEqualTo(round(ticks, dollars, RoundingMode.FLOOR));
        assertThat(table.roundUp(price)).isEqualTo(round(ticks, dollars, RoundingMode.CEILING));
        assertThat(table.below(price)).isEqualTo(round(ticks, less, RoundingMode.FLOOR));
        assertThat(table.above(price)).isEqualTo(round(ticks, more, RoundingMode.CEILING));
        assertThat(table.isValid(price))
                .isEqualTo(dollars.remainder(tick(ticks, dollars)).signum() == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-0.01", "10000000.01"})
    void hasNothingOutsideTheRange(Price price) {
        TickTable table = TickTable.of(Ticks.EQUITY);
        assertThat(table.isValid(price)).isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.below(price))
                .withMessageContaining(price.toString());
    }

    @Provide
    Arbitrary<Price> prices() {
        return Arbitraries.oneOf(
                        Arbitraries.longs().between(1, 4_000_000),
                        Arbitraries.longs().between(1, 400).map(cents -> cents * 10_000),
                        Arbitraries.longs().between(1, Price.MAX.micros()))
                .map(Price::ofMicros);
    }

    private static Optional<Price> round(Ticks ticks, BigDecimal dollars, RoundingMode mode) {
        BigDecimal tick = tick(ticks, dollars);
        return Optional.of(Price.of(dollars.divide(tick, 0, mode).multiply(tick)))
                .filter(price -> price.micros() > 0 && price.compareTo(Price.MAX) <= 0);
    }

    private static BigDecimal tick(Ticks ticks, BigDecimal dollars) {
        return new BigDecimal(
                switch (ticks) {
                    case EQUITY -> dollars.intValue() < 1 ? "0.0001" : "0.01";
                    case NICKEL -> dollars.intValue() < 3 ? "0.05" : "0.10";
                    case PENNY -> dollars.intValue() < 3 ? "0.01" : "0.05";
                    case PENNY_ALL -> "0.01";
                });
    }
}
