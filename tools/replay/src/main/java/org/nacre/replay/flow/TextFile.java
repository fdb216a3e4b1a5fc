package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.nacre.scenario.io.BadInputException;

/** A CSV file of market data. Its header tells whose layout it has, or failing that the number of its columns. */
final class TextFile extends DataFile {
    private static final List<String> TELLING_NAMES =
            List.of("time", "type", "order_id", "size", "price", "direction", "side", "action", "ts_event", "ts_recv");
    private static final int NAMES_OF_A_HEADER = 3;
    private static final int LOBSTER_CELLS = 6;

    private final Table table;

    TextFile(Bytes bytes) {
        super(bytes);
        table = new Table(bytes, header -> isFlow(header) || isBook(header));
    }

    @Override
    public boolean holdsBooks() {
        int columns = table.cells().count();
        return table.header()
                .map(TextFile::isBook)
                .orElse(columns < LOBSTER_CELLS - 1 || columns % BookColumns.CELLS_A_LEVEL == 0);
    }

    @Override
    public BadInputException error(String problem) {
        return table.error(problem);
    }

    @Override
    RowReader rows(SymbolFilter symbols) {
        try {
            return table.header().map(header -> named(header, symbols)).orElseGet(() -> counted(symbols));
        } catch (IllegalArgumentException e) {
            throw table.badHeader(e);
        }
    }

    @Override
    Books books(SymbolFilter symbols, boolean timed) {
        try {
            checkArgument(table.header().map(TextFile::isBook).orElse(true), NOT_BOOKS);
            // A level has four cells, so one more that holds 0 is the index that pandas adds.
            if (table.header().isEmpty()
                    && table.cells().count() % BookColumns.CELLS_A_LEVEL == 1
                    && table.cells().texts().get(0).equals("0")) {
                table.skipIndex();
            }
            return new TextBooks(table, symbols, timed);
        } catch (IllegalArgumentException e) {
            throw table.badHeader(e);
        }
    }

    private RowReader named(Header header, SymbolFilter symbols) {
        checkArgument(!isBook(header), NOT_FLOW);
        return header.has("action") || header.has("ts_event") || header.has("ts_recv")
                ? new DatabentoCsv(table, header, symbols)
                : new Lobster(table, header);
    }

    /** LOBSTER has six columns and may add the member's id; Databento has fourteen and may add the symbol. */
    private RowReader counted(SymbolFilter symbols) {
        List<String> first = table.cells().texts();
        // A member's id is a word, so a seventh cell that holds a direction has been pushed there by an index.
        if (table.cells().count() == LOBSTER_CELLS + 1
                && first.get(0).matches("\\d+")
                && first.get(LOBSTER_CELLS).matches("-?1(\\.0)?")) {
            table.skipIndex();
        }
        int columns = table.cells().count();
        return switch (columns) {
            case 5, 6, 7 -> new Lobster(table, Lobster.COLUMNS);
            case 14, 15 -> new DatabentoCsv(table, new Header(DatabentoCsv.COLUMNS.subList(0, columns)), symbols);
            default ->
                throw new IllegalArgumentException("the row has " + columns + " cells and no header, so it is neither"
                        + " LOBSTER messages (6) nor Databento MBO (14 or 15)"
                        + (columns % BookColumns.CELLS_A_LEVEL == 0 ? "; a book file can be the --seed" : "")
                        + (columns == 3 ? "; quotes can be the --away" : ""));
        };
    }

    private static boolean isFlow(Header header) {
        return TELLING_NAMES.stream().filter(header::has).count() >= NAMES_OF_A_HEADER;
    }

    private static boolean isBook(Header header) {
        long columns = BookColumns.count(header);
        return columns >= BookColumns.CELLS_A_LEVEL
                || (!isFlow(header) && columns + (QuoteTimes.isIn(header) ? 1 : 0) >= 2);
    }
}
