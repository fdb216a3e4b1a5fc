package org.nacre.replay.flow;

import static java.lang.Math.min;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/** Streams the data rows of a CSV file, and passes over a title, a header and empty rows. */
final class Table implements AutoCloseable {
    private static final int MAX_TITLE_LINES = 100;
    private static final int NUMBERS_OF_A_DATA_ROW = 3;
    private static final int SEPARATORS_OF_A_ROW = 3;
    private static final CharMatcher SPACE = CharMatcher.whitespace().precomputed();

    private final Bytes bytes;
    private final TextInput input;
    private char separator = ',';
    private Numbers numbers = new Numbers(separator);
    private List<String> headerCells = List.of();
    private long headerLine;
    private List<String> first = List.of();

    private Table(Path file) {
        bytes = Bytes.open(file);
        input = bytes.text(TextInput.nameOf(file));
    }

    /** Opens a file and reads as far as its first data row. */
    static Table open(Path file, Predicate<Header> isHeader) {
        Table table = new Table(file);
        try {
            table.findStart(isHeader);
            return table;
        } catch (BadInputException e) {
            table.close();
            throw e;
        }
    }

    Optional<Header> header() {
        return headerCells.isEmpty() ? Optional.empty() : Optional.of(new Header(headerCells));
    }

    Cells first() {
        return new Cells(first, numbers);
    }

    /** Returns the next data row after the first, or null at the end. */
    @Nullable
    Cells next() {
        List<String> cells = nextCells();
        return cells == null ? null : new Cells(cells, numbers);
    }

    long bytesRead() {
        return bytes.count();
    }

    String name() {
        return input.name();
    }

    /** Returns, for the caller to throw, this problem with the row last read. */
    BadInputException bad(IllegalArgumentException problem) {
        return input.error(String.valueOf(problem.getMessage()));
    }

    /** Returns, for the caller to throw, this problem with the header, or with the first row if there is none. */
    BadInputException badHeader(IllegalArgumentException problem) {
        return headerLine == 0
                ? bad(problem)
                : new BadInputException(name(), headerLine, String.valueOf(problem.getMessage()));
    }

    @Override
    public void close() {
        input.close();
    }

    private void findStart(Predicate<Header> isHeader) {
        int titles = 0;
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            separator = separatorOf(line);
            numbers = new Numbers(separator);
            List<String> cells = split(line);
            if (isData(cells)) {
                first = cells;
                return;
            }
            if (isHeader.test(new Header(cells))) {
                headerCells = cells;
                headerLine = input.lineNumber();
                first = Optional.ofNullable(nextCells())
                        .orElseThrow(() -> new BadInputException(name(), headerLine, "no data row follows the header"));
                return;
            }
            if (!isEmpty(cells) && ++titles > MAX_TITLE_LINES) {
                break;
            }
        }
        throw titles == 0
                ? new BadInputException(name(), "the file is empty")
                : new BadInputException(
                        name(),
                        1,
                        "no header or data row of LOBSTER or Databento CSV is in the first "
                                + (titles == 1 ? "line" : min(titles, MAX_TITLE_LINES) + " lines"));
    }

    private @Nullable List<String> nextCells() {
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            List<String> cells = split(line);
            // Files that were joined have their header again further down.
            if (!isEmpty(cells) && !cells.equals(headerCells)) {
                int width = headerCells.isEmpty() ? first.size() : headerCells.size();
                if (cells.size() > width && !isEmpty(cells.subList(width, cells.size()))) {
                    throw input.error(
                            "the row has " + cells.size() + " cells, but the table has " + width + " columns");
                }
                return cells;
            }
        }
        return null;
    }

    private List<String> split(String line) {
        if (line.indexOf('"') < 0) {
            return Splitter.on(separator).trimResults(SPACE).splitToList(line);
        }
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .trimWhitespacesAroundQuotes(true)
                    .skipEmptyLines(false)
                    .ofSingleCsvRecord(line)
                    .getFields()
                    .stream()
                    .map(SPACE::trimFrom)
                    .toList();
        } catch (CsvParseException e) {
            if (first.isEmpty() && headerCells.isEmpty()) {
                return Splitter.on(separator).trimResults(SPACE).splitToList(line);
            }
            throw input.error("a quote is out of place");
        }
    }

    /** Commas come last, because they may mark decimals in a file that another character separates. */
    private static char separatorOf(String line) {
        for (char candidate : new char[] {';', '|', '\t'}) {
            if (CharMatcher.is(candidate).countIn(line) >= SEPARATORS_OF_A_ROW && !line.contains("," + candidate)) {
                return candidate;
            }
        }
        return ',';
    }

    /** A damaged first row must be refused as data, not passed over as a title. */
    private static boolean isData(List<String> cells) {
        long numbers = cells.stream().filter(Numbers::isNumber).count();
        return numbers >= NUMBERS_OF_A_DATA_ROW || (numbers > 1 && numbers == cells.size());
    }

    private static boolean isEmpty(List<String> cells) {
        return Iterables.all(cells, String::isEmpty);
    }
}
