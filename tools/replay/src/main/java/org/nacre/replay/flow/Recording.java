package org.nacre.replay.flow;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.scenario.io.BadInputException;

/**
 * Streams one symbol's rows of order flow. What a trade's row means can depend on the rows after it, so from such a row
 * it reads ahead to the end of the venue's event, and lets {@link TradeRows} explain them together.
 */
public final class Recording {
    /** A longer event is explained in parts, to keep memory bounded. */
    private static final int MAX_ROWS_AHEAD = 200_000;

    private final DataFile file;
    private final SymbolFilter symbols;
    private final RowReader reader;
    private final TradeRows trades = new TradeRows();
    private final List<Row> event = new ArrayList<>();
    private int handedOut;
    private @Nullable Row afterEvent;
    private boolean ended;
    private long wantedRows;

    Recording(DataFile file, SymbolFilter symbols, RowReader reader) {
        this.file = file;
        this.symbols = symbols;
        this.reader = reader;
    }

    /** Returns the first row. A file that has none of the wanted symbol is refused. */
    public Row first() {
        Row row = next();
        if (row == null) {
            throw symbols.noRow(file.name());
        }
        return row;
    }

    /** Returns the next row after {@link #first}, or null at the end. */
    public @Nullable Row next() {
        if (handedOut < event.size()) {
            return event.get(handedOut++);
        }
        Row row = afterEvent == null ? read() : afterEvent;
        afterEvent = null;
        Message message = row == null ? null : row.message();
        if (row != null && message != null && message.kind().isTrade()) {
            readEvent(row);
            trades.explain(event);
            handedOut = 1;
        }
        return row;
    }

    /** Returns, for the caller to throw, this problem with the row last read. */
    public BadInputException error(String problem) {
        return file.error(problem);
    }

    /** Returns the vendor's format, in words. */
    public String format() {
        return reader.format();
    }

    /** Returns whether the file holds only the best levels, so that orders can leave the book with no row. */
    public boolean isWindowed() {
        return reader.isWindowed();
    }

    /** Returns the day from whose midnight the rows count their time, if the file has dates. */
    public Optional<LocalDate> day() {
        return reader.day();
    }

    /** Returns the symbol as the rows spell it, or else as it was asked for. */
    public Optional<String> symbol() {
        return symbols.label();
    }

    /** Returns what to look for in another file about the same instrument. */
    public WantedSymbol instrument() {
        return symbols.found();
    }

    /** Returns how many rows have been read, those of other symbols too. */
    public long rows() {
        return reader.count;
    }

    /** Returns how many of them were not of the symbol. */
    public long otherRows() {
        return reader.count - wantedRows;
    }

    /** Returns how much of the file has been read. */
    public long bytesRead() {
        return file.bytesRead();
    }

    /** Returns what the rows have said against their own quality. */
    public List<String> warnings() {
        return reader.warnings().stream().map(text -> file.name() + ": " + text).toList();
    }

    private void readEvent(Row first) {
        event.clear();
        Row last = first;
        Row row = first;
        while (row != null && isOneEvent(last, row) && event.size() < MAX_ROWS_AHEAD) {
            event.add(row);
            last = row;
            row = read();
        }
        afterEvent = row;
    }

    private static boolean isOneEvent(Row one, Row next) {
        return one.time() == next.time() || (one.sequence != 0 && one.sequence == next.sequence);
    }

    private @Nullable Row read() {
        Row row = ended ? null : reader.next();
        ended = row == null;
        wantedRows += ended ? 0 : 1;
        return row;
    }
}
