package org.nacre.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.model.Amendment;
import org.nacre.scenario.Scenario;

class ComparisonTest {
    @ParameterizedTest
    @CsvSource({
        "SR-PEARL-2022-14, 2022-14-queue-through-a-halt, 4, EARLY queued, EARLY rejected (not-open)",
        "SR-PEARL-2023-15, 2023-15-retail-at-the-close, 6, closing as retail:, closing:",
        "SR-PEARL-2024-17, 2024-17-own-collar, 5, B1 buys 10 @ 0.84, S1 cancelled with 20 left (trading-collar)",
        "SR-PEARL-2025-50, 2025-50-post-only-below-a-dollar, 7, P2 does not take, P2 buys 100 @ 0.50"
    })
    void eachAmendmentsExamplePartsUnderItAlone(
            String fileNumber, String example, int line, String with, String without) {
        Scenario scenario = Stories.example("amendments/" + example + ".nacre");
        EnumSet<Amendment> amendment = EnumSet.of(Amendment.parse(fileNumber));

        List<String> report = compare(scenario, amendment);

        assertThat(report.get(0)).isEqualTo("The stories part at line " + line + ".");
        assertThat(report.get(5).split("\\|"))
                .satisfiesExactly(
                        left -> assertThat(left).contains(with),
                        right -> assertThat(right).contains(without));
        assertThat(compare(scenario, EnumSet.complementOf(amendment)))
                .singleElement()
                .asString()
                .startsWith("No difference");
    }

    @Test
    void listsTheTradesAndBooksThatDiffer() {
        List<String> report = compare(Stories.example("half-tick.nacre"), EnumSet.of(Amendment.SR_PEARL_2025_50));

        assertThat(report.stream().map(line -> line.strip().replaceAll(" +", " ")))
                .containsSubsequence(
                        "Trades that differ",
                        "line 7: B2/S1 100@0.50055 | line 5: B1/S1 100@0.50",
                        "Final book",
                        "quote 0.5005(100) x - | quote 0.5006(100) x -");
    }

    @Test
    void theAmendmentIsOnInTheLeftColumnEvenIfTheFileSwitchesItOff() {
        assertThat(compare(
                                Stories.example("continuous/post-only-before-2025-50.nacre"),
                                EnumSet.of(Amendment.SR_PEARL_2025_50))
                        .get(0))
                .isEqualTo("The stories part at line 6.");
    }

    @Test
    void aLineThatOnlyOneRulebookAllowsIsADifference() {
        String story = """
                symbol XYZ close=1.00
                away 0.84 x 1.01
                sell S 100 @ 0.80 route collar=0.20
                away-fill S 100 @ 0.84
                """;
        Set<Amendment> collar = EnumSet.of(Amendment.SR_PEARL_2024_17);

        assertThat(compare(Scenario.parse("x", story), collar))
                .anyMatch(line -> line.matches(".*S filled away.*\\|  cannot happen: .*"));
        assertThatThrownBy(() -> compare(Scenario.parse("x", story + "at 9:00"), collar))
                .hasMessageStartingWith("x:5: the clock");
    }

    private static List<String> compare(Scenario scenario, Set<Amendment> amendments) {
        return Comparison.of(scenario, amendments, 140, Ink.PLAIN);
    }
}
