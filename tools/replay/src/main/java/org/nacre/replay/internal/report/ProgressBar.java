package org.nacre.replay.internal.report;

import static java.lang.Math.min;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.internal.book.Clock;
import org.nacre.replay.internal.book.RecordedBook;
import org.nacre.replay.internal.run.Observer;

/** A line on a terminal that shows how far a replay has come, and is wiped at its end. */
public final class ProgressBar implements Observer, AutoCloseable {
    private static final int ROWS_A_DRAW = 1 << 15;
    private static final int WIDTH = 30;

    private final Optional<PrintWriter> terminal;
    private final long bytes;
    private LongSupplier bytesRead = () -> 0;
    private int drawn;

    /** Takes the size of the file, or 0 if that is not known. */
    public ProgressBar(Optional<PrintWriter> terminal, long bytes) {
        this.terminal = terminal;
        this.bytes = bytes;
    }

    @Override
    public void start(String symbol, Clock clock, Recording recording) {
        bytesRead = recording::bytesRead;
    }

    @Override
    public void rows(long first, long last, RecordedBook book) {
        update(first, last, bytesRead.getAsLong());
    }

    /** Draws the bar if these rows, just played, have passed a round number. */
    void update(long first, long rows, long read) {
        if ((first - 1) / ROWS_A_DRAW == rows / ROWS_A_DRAW) {
            return;
        }
        String line = Words.count(rows, "row");
        if (bytes > 0) {
            int percent = (int) min(100, 100 * read / bytes);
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
