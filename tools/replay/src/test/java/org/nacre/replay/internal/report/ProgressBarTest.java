package org.nacre.replay.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void showsTheShareReadOrElseTheRowsAndWipesItself() {
        assertThat(drawn(1000)).matches("\r\\[#{15}-{15}] 50%  32,768 rows\r {49}\r");
        assertThat(drawn(0)).matches("\r32,768 rows\r {11}\r");
    }

    private static String drawn(long size) {
        StringWriter screen = new StringWriter();
        try (ProgressBar bar = new ProgressBar(Optional.of(new PrintWriter(screen)), size)) {
            for (int row = 1; row <= 40_000; row++) {
                bar.update(row, row, 500);
            }
        }
        return screen.toString();
    }
}
