package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class SoakCommandTest {
    @Test
    void eachRunPrintsAFreshSeedThatRepeatsIt() {
        String first = nacre(0, "soak", "--commands", "1");
        String seed = first.lines().findFirst().orElseThrow().replace("# seed ", "");

        assertThat(first).contains("# clean: ");
        assertThat(nacre(0, "soak", "--commands", "1", "--seed", seed)).isEqualTo(first);
        assertThat(nacre(0, "soak", "--commands", "1")).doesNotContain(seed);
    }

    @Test
    void aRunOfNothingIsNotCalledClean() {
        assertThat(nacre(Main.BAD_INPUT, "soak", "--commands", "0")).contains("--commands must be at least 1, not 0");
    }

    private static String nacre(int status, String... args) {
        StringWriter printed = new StringWriter();
        PrintWriter both = new PrintWriter(printed);
        int actual = Main.execute(both, both, args);
        assertThat(actual).as(printed.toString()).isEqualTo(status);
        return printed.toString();
    }
}
