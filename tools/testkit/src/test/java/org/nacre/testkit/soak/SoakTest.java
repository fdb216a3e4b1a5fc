package org.nacre.testkit.soak;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.nacre.engine.Engine;
import org.nacre.model.event.OrderRefilled;
import org.nacre.testkit.day.Day;

class SoakTest {
    private final StringWriter printed = new StringWriter();

    @Test
    void aCleanRunGivesItsSeedAndItsCount() {
        assertThat(new Soak(new PrintWriter(printed)).run(5, 2_000)).isTrue();
        assertThat(printed.toString()).matches("# seed 5\\R# clean: 2,\\d{3} commands in \\d+ days, seed 5\\R");
    }

    @Test
    void aFailureIsShrunkAndAllTheOutputIsAScenarioThatShowsIt() {
        assertThat(new Soak(new PrintWriter(printed), SoakTest::forbidRefills).run(5, 1_000_000))
                .isFalse();

        Day day = Day.parse(printed.toString().lines().toList());
        assertThat(printed.toString()).contains("# java.lang.IllegalStateException: a refill");
        assertThat(day.commands()).hasSizeBetween(2, 3);
        assertThatThrownBy(() -> forbidRefills(day)).hasMessage("a refill");
    }

    private static void forbidRefills(Day day) {
        Engine engine = day.engine()
                .onEvent(event -> checkState(!(event instanceof OrderRefilled), "a refill"))
                .build();
        day.commands().forEach(engine::submit);
    }
}
