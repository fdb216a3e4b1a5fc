package org.nacre.replay.flow;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One vendor's way to write order flow. It reads the rows of one file, in order. */
abstract class RowReader {
    /** The data rows so far, those of other symbols too. */
    long count;

    /** Returns the name that the summary gives the format. */
    abstract String format();

    /** Returns the next row of the wanted symbol, or null at the end. */
    abstract @Nullable Row next();

    /** Returns whether the file holds only the best levels, so that orders can leave the book with no row. */
    boolean isWindowed() {
        return false;
    }

    /** Returns the day from whose midnight the rows so far count their time, if the file has dates. */
    Optional<LocalDate> day() {
        return Optional.empty();
    }

    /** Returns what the rows so far have said against their own quality. */
    List<String> warnings() {
        return List.of();
    }
}
