package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one file as vendors, scripts and spreadsheets write them, and guesses at none. */
final class Numbers {
    private static final char UNKNOWN = 0;
    private static final int MAX_LENGTH = 48;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d*)?");
    private static final Pattern TWO_READINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final char separator;
    private char decimalMark;

    Numbers(char separator) {
        this.separator = separator;
        decimalMark = separator == ',' ? '.' : UNKNOWN;
    }

    /** Returns whether the text could be a number, whichever way its marks are read. */
    static boolean isNumber(String cell) {
        String text = normalized(cell);
        return text.length() <= MAX_LENGTH
                && (PLAIN.matcher(text.replace(',', '.')).matches()
                        || GROUPED.matcher(text).matches());
    }

    /**
     * The short cut for what the vendors write: digits, a minus, and a point that is known to mark decimals. Returns
     * null for any other part of the line.
     */
    @Nullable
    BigDecimal unmistakable(String line, int start, int end) {
        boolean negative = start < end && line.charAt(start) == '-';
        long unscaled = 0;
        int digits = 0;
        int point = -1;
        for (int i = negative ? start + 1 : start; i < end; i++) {
            char c = line.charAt(i);
            if (c >= '0' && c <= '9') {
                unscaled = unscaled * 10 + (c - '0');
                digits++;
            } else if (c == '.' && decimalMark == '.' && point < 0) {
                point = i;
            } else {
                return null;
            }
        }
        if (digits == 0 || end - start > MAX_LENGTH) {
            return null;
        }
        // Nineteen digits fit in 64 bits, though perhaps not in 63.
        return digits > 19 || unscaled < 0
                ? new BigDecimal(line.substring(start, end))
                : BigDecimal.valueOf(negative ? -unscaled : unscaled, point < 0 ? 0 : end - point - 1);
    }

    /**
     * Reads a cell. Only {@code 1,234} and {@code 1.234} have two readings; the decimal mark of earlier cells decides.
     * Before there is one, it is the point if commas separate the cells.
     *
     * @param whole whether the column holds whole numbers
     * @throws IllegalArgumentException with a clause that says what is wrong with the cell
     */
    BigDecimal read(String cell, boolean whole) {
        checkArgument(isNumber(cell), "is not a number");
        String text = normalized(cell);
        if (TWO_READINGS.matcher(text).matches()) {
            char mark = text.charAt(text.length() - 4);
            return new BigDecimal(
                    isDecimalMark(mark, text, whole)
                            ? text.replace(mark, '.')
                            : text.replace(String.valueOf(mark), ""));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            text = text.replace(grouped.group(1), "");
        }
        if (text.contains(",") || text.contains(".")) {
            decimalMark = text.contains(",") ? ',' : '.';
        }
        return new BigDecimal(text.replace(',', '.'));
    }

    private boolean isDecimalMark(char mark, String text, boolean whole) {
        if (mark == decimalMark) {
            return true;
        }
        if (whole && (decimalMark != UNKNOWN || !text.endsWith("000"))) {
            return false;
        }
        checkArgument(
                !whole && decimalMark == UNKNOWN && (separator == ';' || mark == '.'),
                "is ambiguous: its '%s' may mark decimals or thousands; save the file without thousands separators",
                mark);
        return true;
    }

    private static String normalized(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
        return text.startsWith("$") ? text.substring(1) : text;
    }
}
