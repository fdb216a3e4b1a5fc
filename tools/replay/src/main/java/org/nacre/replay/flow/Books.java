package org.nacre.replay.flow;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Streams one symbol's rows from a file of books or quotes. */
public abstract class Books {
    final SymbolFilter symbols;
    final EasternClock clock = new EasternClock();

    Books(SymbolFilter symbols) {
        this.symbols = symbols;
    }

    /** Returns the first row. A file that has none of the wanted symbol is refused. */
    public final Book first(DataFile file) {
        Book book = next();
        if (book == null) {
            throw symbols.noRow(file.name());
        }
        return book;
    }

    /** Returns the next row after {@link #first}, or null at the end. */
    public abstract @Nullable Book next();

    /** Returns the day from whose midnight the rows count their time, if the file has dates. */
    public final Optional<LocalDate> day() {
        return clock.day();
    }

    /** Returns whether another row follows, in a file that is laid out as LOBSTER's is, with one for each message. */
    public boolean hasRowForNextMessage() {
        return false;
    }

    /** Returns whether the file has dates that name no zone, which were read as Eastern. */
    public boolean lacksZone() {
        return false;
    }

    /**
     * Returns whether one of Databento's record types holds samples, taken at {@code ts_recv}. Their {@code ts_event} is
     * that of the last trade, when the quote was not yet known.
     */
    static boolean isSampled(long type) {
        return type >= 0xC0 && type <= 0xC4;
    }

    /** Returns whether a record type holds the best of all markets, and not one publisher's own book. */
    static boolean isConsolidated(long type) {
        return type == 0xB1 || (type >= 0xC0 && type <= 0xC2);
    }
}
