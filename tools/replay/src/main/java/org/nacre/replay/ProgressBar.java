package org.nacre.replay;

import static java.lang.Math.min;

import java.io.PrintWriter;
import java.util.Optional;

/** A line on a terminal that shows how far a replay has come, and is wiped at its end. */
final class ProgressBar implements AutoCloseable {
    private static final int ROWS_A_DRAW = 1 << 15;
    private static final int WIDTH = 30;

    private final Optional<PrintWriter> terminal;
    private final long bytes;
    private int drawn;

    /** Takes the size of the file, or 0 if that is not known. */
    ProgressBar(Optional<PrintWriter> terminal, long bytes) {
        this.terminal = terminal;
        this.bytes = bytes;
    }

    void update(long rows, long bytesRead) {
        if (rows % ROWS_A_DRAW != 0) {
            return;
        }
        String line = Summary.count(rows, "row");
        if (bytes > 0) {
            int percent = (int) min(100, 100 * bytesRead / bytes);
            int done = percent * WIDTH / 100;
            line = "[" + "#".repeat(done) + "-".repeat(WIDTH - done) + "] " + percent + "%  " + line;
        }
        drawn = line.length();
        draw(line);
    }

    @Override
    public void close() {
        if (drawn > 0) {
            draw(" ".repeat(drawn) + "\r");
        }
    }

    private void draw(String text) {
        terminal.ifPresent(out -> out.append('\r').append(text).flush());
    }
}
