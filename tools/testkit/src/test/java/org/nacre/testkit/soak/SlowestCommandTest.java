package org.nacre.testkit.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nacre.testkit.day.Day;

class SlowestCommandTest {
    @Test
    void namesACommandAndTheOrdersThatItTouchedOnACrowdedDay() {
        SlowestCommand slowest = new SlowestCommand();
        assertThat(slowest.report()).isEmpty();

        slowest.measure(Day.parse(List.of("symbol XYZ", "buy O1 100 @ 10.00")));

        assertThat(slowest.report())
                .hasSize(2)
                .allMatch(line ->
                        line.matches("slowest .*: [\\d,]+ microseconds and 1 orders touched, for .*buy 100 XYZ.*"));
    }
}
