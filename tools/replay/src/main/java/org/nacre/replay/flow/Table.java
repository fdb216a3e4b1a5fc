package org.nacre.replay.flow;

import static java.lang.Math.min;

import com.google.common.base.CharMatcher;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nacre.scenario.io.BadInputException;
import org.nacre.scenario.io.TextInput;

/** Streams the data rows of a CSV file, and passes over a title, a header, an index column and empty rows. */
final class Table {
    private static final int MAX_TITLE_LINES = 100;
    private static final int NUMBERS_OF_A_DATA_ROW = 3;
    private static final int SEPARATORS_OF_A_ROW = 2;

    /** What pandas calls its index, when it first saves it and when it has read it back. */
    private static final Pattern INDEX_NAME = Pattern.compile("|Unnamed: [\\d.]+|index");

    private final Bytes bytes;
    private final TextInput input;
    private final Cells cells = new Cells();
    private char separator = ',';
    private List<String> headerCells = List.of();
    private boolean headerHasNames;
    private long headerLine;
    private int width;
    private boolean started;

    /** Reads as far as the first data row, which {@link #cells} then holds. */
    Table(Bytes bytes, Predicate<Header> isHeader) {
        this.bytes = bytes;
        input = TextInput.of(bytes.name(), bytes.stream());
        findStart(isHeader);
    }

    Optional<Header> header() {
        return headerHasNames ? Optional.of(new Header(headerCells)) : Optional.empty();
    }

    /** Returns the view of the current row. */
    Cells cells() {
        return cells;
    }

    /** Moves to the first data row or the next, and returns whether there is one. */
    boolean next() {
        boolean first = !started;
        started = true;
        return first || readRow();
    }

    /** Returns whether {@link #next} will find a row. The current row is lost. */
    boolean hasNext() {
        boolean found = next();
        started = !found;
        return found;
    }

    /** Leaves out the first column of a table that has no header. */
    void skipIndex() {
        cells.skip(1);
        width--;
    }

    BadInputException error(String problem) {
        return input.error(problem);
    }

    /** Returns, for the caller to throw, this problem with the row last read. */
    BadInputException bad(IllegalArgumentException problem) {
        return error(String.valueOf(problem.getMessage()));
    }

    /** Returns, for the caller to throw, this problem with the header, or with the first row if there is none. */
    BadInputException badHeader(IllegalArgumentException problem) {
        return headerHasNames
                ? new BadInputException(input.name(), headerLine, String.valueOf(problem.getMessage()))
                : bad(problem);
    }

    private void findStart(Predicate<Header> isHeader) {
        int titles = 0;
        for (String line = readLine(); line != null && titles <= MAX_TITLE_LINES; line = readLine()) {
            separator = separatorOf(line);
            cells.readNumbersAs(new Numbers(separator));
            split(line);
            List<String> texts = cells.texts();
            int indexColumns = (int)
                    texts.stream().takeWhile(INDEX_NAME.asMatchPredicate()).count();
            if (isNumbering(texts.subList(min(indexColumns, cells.count()), cells.count()))) {
                cells.skip(indexColumns);
                startAfterHeader();
                return;
            } else if (isData(texts)) {
                refuseDataAsHeader(texts);
                width = texts.size();
                return;
            } else if (isHeader.test(new Header(texts))) {
                headerHasNames = true;
                startAfterHeader();
                return;
            }
            titles += cells.count() == 0 ? 0 : 1;
        }
        throw titles == 0
                ? new BadInputException(input.name(), "the file is empty")
                : new BadInputException(
                        input.name(),
                        1,
                        "no header or data row of LOBSTER, Databento or time,bid,offer CSV is in the first "
                                + (titles == 1 ? "line" : min(titles, MAX_TITLE_LINES) + " lines"));
    }

    private void startAfterHeader() {
        headerCells = cells.texts();
        headerLine = input.lineNumber();
        width = headerCells.size();
        if (!readRow()) {
            throw new BadInputException(input.name(), headerLine, "no data row follows the header");
        }
    }

    /** pandas renames repeated values in a header, 1 to 1.1, so a row that it has used as one cannot be trusted. */
    private void refuseDataAsHeader(List<String> texts) {
        if (texts.get(0).isEmpty() && !texts.get(1).isEmpty() && texts.size() % 2 == 1 && texts.size() > 3) {
            throw error("the first cell is empty, as when pandas has taken the first row of data for a header and"
                    + " added its index; read the original with header=None");
        }
    }

    private boolean readRow() {
        for (String line = readLine(); line != null; line = readLine()) {
            split(line);
            int count = cells.count();
            // Files that were joined have their header again further down.
            if (count > 0 && !cells.are(headerCells)) {
                if (count > width) {
                    throw error(
                            "the row has " + cells.texts().size() + " cells, but the table has " + width + " columns");
                }
                return true;
            }
        }
        return false;
    }

    private @Nullable String readLine() {
        try {
            return input.readLine();
        } catch (BadInputException e) {
            if (e.getCause() instanceof IOException cause) {
                throw new BadInputException(input.name(), bytes.failure(cause) + ", after line " + input.lineNumber());
            } else if (input.lineNumber() == 0 && e.problem().contains("NUL")) {
                throw new BadInputException(input.name(), e.problem() + ". Nor does it start as DBN or ITCH 5.0 does");
            }
            throw e;
        }
    }

    private void split(String line) {
        if (line.indexOf('"') < 0) {
            cells.split(line, separator);
            return;
        }
        try {
            cells.set(CsvReader.builder()
                    .fieldSeparator(separator)
                    .trimWhitespacesAroundQuotes(true)
                    .skipEmptyLines(false)
                    .ofSingleCsvRecord(line)
                    .getFields());
        } catch (CsvParseException e) {
            if (width > 0) {
                throw error("a quote is out of place");
            }
            cells.split(line, separator);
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

    /** pandas numbers the columns of a table that has no names: 0, 1, 2. */
    private static boolean isNumbering(List<String> texts) {
        return texts.size() >= NUMBERS_OF_A_DATA_ROW
                && IntStream.range(0, texts.size()).allMatch(i -> texts.get(i).equals(Integer.toString(i)));
    }

    /** A damaged first row must be refused as data, not passed over as a title. */
    private static boolean isData(List<String> texts) {
        long numbers = texts.stream().filter(Numbers::isNumber).count();
        return numbers >= NUMBERS_OF_A_DATA_ROW
                || (numbers > 1 && numbers == texts.size())
                || (numbers > 0 && texts.size() >= NUMBERS_OF_A_DATA_ROW && QuoteTimes.looksLikeOne(texts.get(0)));
    }
}
