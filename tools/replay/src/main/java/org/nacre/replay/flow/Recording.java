package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Math.max;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.Text;

/** Streams one symbol's rows from LOBSTER messages or Databento MBO, told apart by content. */
public final class Recording implements AutoCloseable {
    private static final List<String> TELLING_NAMES =
            List.of("time", "type", "order_id", "size", "price", "direction", "side", "action", "ts_event", "ts_recv");
    private static final int NAMES_OF_A_HEADER = 3;
    private static final int MAX_SYMBOLS_NAMED = 10;

    private final Table table;
    private final Format format;
    private final Optional<String> wanted;
    private final Set<String> others = new LinkedHashSet<>();
    private Optional<String> symbol = Optional.empty();
    private long rows;
    private long otherRows;
    private long time = Long.MIN_VALUE;

    private Recording(Table table, Format format, Optional<String> wanted) {
        this.table = table;
        this.format = format;
        this.wanted = wanted;
    }

    /**
     * Opens a file, which may be gzip, or standard input if it is {@code -}.
     *
     * @param symbol whose rows to read
     * @param otherwise the same, if there is no {@code symbol} and the file has names; with neither, a mixed file is refused
     * @throws BadInputException here and on any later row, if the file cannot be used
     */
    public static Recording open(Path file, Optional<String> symbol, Optional<String> otherwise) {
        Table table = Table.open(file, Recording::isHeader);
        try {
            Format format = table.header().map(Recording::formatOf).orElseGet(() -> formatOf(table.first()));
            return new Recording(table, format, symbol.or(() -> format.isNumbered() ? Optional.empty() : otherwise));
        } catch (IllegalArgumentException e) {
            table.close();
            throw table.badHeader(e);
        }
    }

    /** Returns the next row, or null at the end. */
    public @Nullable Row next() {
        Cells cells = rows == 0 ? table.first() : table.next();
        if (cells == null) {
            requireSomeRow();
            return null;
        }
        rows++;
        try {
            if (!format.symbol(cells).map(this::isWanted).orElse(true)) {
                otherRows++;
                return new Row(rows, time, List.of());
            }
            Row row = format.read(rows, cells);
            time = max(time, row.time());
            return row;
        } catch (IllegalArgumentException e) {
            throw table.bad(e);
        }
    }

    /** Returns, for the caller to throw, this problem with the row last read. */
    public BadInputException error(String problem) {
        return table.bad(new IllegalArgumentException(problem));
    }

    /** Returns the vendor's format, in words. */
    public String format() {
        return format.name();
    }

    /** Returns whether the file holds only the best levels, so that orders can leave the book with no row. */
    public boolean isWindowed() {
        return format.isWindowed();
    }

    /** Returns the symbol as the rows so far spell it, or else as it was asked for. */
    public Optional<String> symbol() {
        return symbol.or(() -> wanted);
    }

    /** Returns how many of the rows so far were of other symbols. */
    public long otherRows() {
        return otherRows;
    }

    /** Returns the latest time of the symbol's rows so far. */
    public long time() {
        return time;
    }

    /** Returns how much of the file has been read. */
    public long bytesRead() {
        return table.bytesRead();
    }

    @Override
    public void close() {
        table.close();
    }

    private boolean isWanted(String found) {
        String chosen = symbol().orElse(found);
        if (chosen.equalsIgnoreCase(found)) {
            symbol = symbol.or(() -> Optional.of(found));
            return true;
        }
        if (wanted.isEmpty()) {
            throw new IllegalArgumentException("the file mixes symbols, " + Text.excerpt(chosen) + " and "
                    + Text.excerpt(found) + ": choose one with --symbol");
        }
        if (others.size() <= MAX_SYMBOLS_NAMED) {
            others.add(found);
        }
        return false;
    }

    private void requireSomeRow() {
        if (otherRows == rows) {
            String asked = wanted.orElseThrow();
            String named =
                    others.stream().limit(MAX_SYMBOLS_NAMED).map(Text::excerpt).collect(Collectors.joining(", "));
            throw new BadInputException(
                    table.name(),
                    "no row is of " + Text.excerpt(asked) + "; the file has " + named
                            + (others.size() > MAX_SYMBOLS_NAMED ? " and more" : "") + Text.didYouMean(asked, others));
        }
    }

    private static boolean isHeader(Header header) {
        return TELLING_NAMES.stream().filter(header::has).count() >= NAMES_OF_A_HEADER || Seed.isBook(header);
    }

    private static Format formatOf(Header header) {
        checkArgument(!Seed.isBook(header), "this is a book file, not order flow; a book can be the --seed");
        return header.has("action") || header.has("ts_event") || header.has("ts_recv")
                ? new Databento(header)
                : new Lobster(header);
    }

    /** LOBSTER has six columns and may add the member's id; Databento has fourteen and may add the symbol. */
    private static Format formatOf(Cells first) {
        int columns = first.count();
        return switch (columns) {
            case 5, 6, 7 -> new Lobster(Lobster.COLUMNS);
            case 14, 15 -> new Databento(new Header(Databento.COLUMNS.subList(0, columns)));
            default ->
                throw new IllegalArgumentException("the row has " + columns + " cells and no header, so it is neither"
                        + " LOBSTER messages (6) nor Databento MBO (14 or 15)"
                        + (columns % Seed.CELLS_A_LEVEL == 0 ? "; a book file can be the --seed" : ""));
        };
    }
}
