package org.nacre.replay.internal.report;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nacre.scenario.io.OutputFile;
import org.nacre.scenario.io.Text;

/** A CSV file that appears whole or not at all. */
final class CsvFile implements AutoCloseable {
    /** What a spreadsheet shows as it is: a short whole number, or a word that is no date or truth value. */
    private static final Pattern HARMLESS = Pattern.compile(
            "|0|[1-9]\\d{0,10}|(?!(true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\W?\\d+)$)\\p{L}.*",
            Pattern.CASE_INSENSITIVE);

    /** Some spreadsheets split at semicolons too, which could start a formula in the middle of a bare cell. */
    private static final CharMatcher NEEDS_QUOTES = CharMatcher.anyOf(",;\"");

    private final OutputFile file;
    private final StringBuilder line = new StringBuilder();

    CsvFile(Path path, List<String> header, Path... inputs) {
        file = OutputFile.create(path, inputs);
        header.forEach(this::value);
        endRow();
    }

    /** Adds a cell that the replay made: a number, a time or a keyword. */
    CsvFile value(Object value) {
        line.append(value).append(',');
        return this;
    }

    /** Adds an exact amount, or an empty cell. */
    CsvFile amount(Optional<BigDecimal> amount) {
        return value(amount.map(BigDecimal::toPlainString).orElse(""));
    }

    CsvFile amount(BigDecimal amount) {
        return value(amount.toPlainString());
    }

    /** Adds a cell from the user's files. An apostrophe keeps a spreadsheet from taking it for anything but text. */
    CsvFile text(String text) {
        String shown = Text.printable(text);
        String cell = HARMLESS.matcher(shown).matches() ? shown : "'" + shown;
        return value(NEEDS_QUOTES.matchesAnyOf(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }

    void endRow() {
        line.setCharAt(line.length() - 1, '\n');
        file.write(line);
        line.setLength(0);
    }

    void commit() {
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }
}
