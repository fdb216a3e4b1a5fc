package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.nacre.model.Price;
import org.nacre.scenario.io.Text;

/**
 * The cells of a table's current row, kept as places in its line so that a row costs little. A bad cell is an
 * {@link IllegalArgumentException} that names its column and its text.
 */
final class Cells {
    static final BigDecimal MAX_DOLLARS = Price.MAX.toBigDecimal();
    static final CharMatcher SPACE = CharMatcher.whitespace().precomputed();

    private static final Set<String> NO_VALUE = Set.of("", "-", "nan", "na", "n/a", "#n/a", "<na>", "null", "none");

    /** A binary floating-point number is exact to this many digits, and scripts print it with up to 17. */
    private static final MathContext FLOAT_DIGITS = new MathContext(15);

    private Numbers numbers = new Numbers(',');
    private String line = "";
    private int[] bounds = new int[32];
    private int width;
    private int skipped;

    void readNumbersAs(Numbers newNumbers) {
        numbers = newNumbers;
    }

    /** Leaves out so many columns at the left, from this row on. */
    void skip(int columns) {
        skipped = columns;
    }

    /** Takes a line that has no quotes. */
    void split(String text, char separator) {
        line = text;
        width = 0;
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            add(start, end);
            start = end + 1;
        }
        add(start, text.length());
    }

    void set(List<String> fields) {
        line = String.join("", fields);
        width = 0;
        int start = 0;
        for (String field : fields) {
            add(start, start + field.length());
            start += field.length();
        }
    }

    /** Returns how many cells there are, without empty ones at the end. */
    int count() {
        int count = width;
        while (count > skipped && bounds[2 * count - 2] == bounds[2 * count - 1]) {
            count--;
        }
        return Math.max(0, count - skipped);
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int i = skipped; i < width; i++) {
            texts.add(line.substring(bounds[2 * i], bounds[2 * i + 1]));
        }
        return texts;
    }

    boolean are(List<String> texts) {
        if (texts.size() != width - skipped) {
            return false;
        }
        for (int i = texts.size() - 1; i >= 0; i--) {
            if (!holds(2 * (i + skipped), texts.get(i))) {
                return false;
            }
        }
        return true;
    }

    boolean is(Column column, String text) {
        return holds(at(column), text);
    }

    boolean isEmpty(Column column) {
        return is(column, "");
    }

    /** Returns whether the cell is empty, or says in a word that it has no value. */
    boolean isMissing(Column column) {
        return !isUnmistakable(column) && NO_VALUE.contains(text(column).toLowerCase(Locale.ROOT));
    }

    boolean isNumber(Column column) {
        return isUnmistakable(column) || Numbers.isNumber(text(column));
    }

    String text(Column column) {
        int at = at(column);
        return line.substring(bounds[at], bounds[at + 1]);
    }

    /** Returns the cell's one ASCII character, or 0 if it has anything else. */
    char letter(Column column) {
        int at = at(column);
        return bounds[at + 1] - bounds[at] == 1 && line.charAt(bounds[at]) < 128 ? line.charAt(bounds[at]) : 0;
    }

    String filled(Column column) {
        if (isEmpty(column)) {
            throw bad(column, "");
        }
        return text(column);
    }

    BigDecimal decimal(Column column) {
        return number(column, false);
    }

    long whole(Column column) {
        return whole(column, "is not a whole number");
    }

    long whole(Column column, String ifFractional) {
        return whole(column, number(column, true), ifFractional);
    }

    /** Reads up to 64 bits in which every digit counts, as in an id. */
    long exact(Column column) {
        BigDecimal number = number(column, true);
        if (number.scale() < 0) {
            throw bad(column, "has lost its last digits, as in a spreadsheet; use the vendor's own file");
        }
        if (number.precision() > 18
                && number.scale() == 0
                && number.unscaledValue().bitLength() == Long.SIZE) {
            return number.longValue();
        }
        return whole(column, number, "is not a whole number");
    }

    long shares(Column column) {
        long shares = whole(column);
        if (shares < 0 || shares > Message.MAX_SHARES) {
            throw bad(column, "is not from 0 to 1,000,000,000");
        }
        return shares;
    }

    /** Returns the price that a column's number stands for. {@code 25.020000000000003} stands for 25.02. */
    Price price(Column column, BigDecimal dollars) {
        if (dollars.abs().compareTo(MAX_DOLLARS) > 0) {
            throw bad(column, "is beyond $10,000,000");
        }
        boolean printedFloat = dollars.precision() > FLOAT_DIGITS.getPrecision() && dollars.scale() > 9;
        try {
            return Price.ofMicros((printedFloat ? dollars.round(FLOAT_DIGITS) : dollars)
                    .movePointRight(6)
                    .longValueExact());
        } catch (ArithmeticException e) {
            throw bad(column, "is finer than $0.000001");
        }
    }

    IllegalArgumentException bad(Column column, String clause) {
        String text = text(column);
        return new IllegalArgumentException(
                "the " + column.name() + (text.isEmpty() ? " is empty" : " " + Text.excerpt(text) + " " + clause));
    }

    private long whole(Column column, BigDecimal number, String ifFractional) {
        try {
            return number.longValueExact();
        } catch (ArithmeticException e) {
            throw bad(column, number.stripTrailingZeros().scale() > 0 ? ifFractional : "is too large");
        }
    }

    private BigDecimal number(Column column, boolean whole) {
        int at = at(column);
        BigDecimal plain = numbers.unmistakable(line, bounds[at], bounds[at + 1]);
        try {
            return plain == null ? numbers.read(text(column), whole) : plain;
        } catch (IllegalArgumentException e) {
            throw bad(column, String.valueOf(e.getMessage()));
        }
    }

    private boolean isUnmistakable(Column column) {
        int at = at(column);
        return numbers.unmistakable(line, bounds[at], bounds[at + 1]) != null;
    }

    private boolean holds(int at, String text) {
        return bounds[at + 1] - bounds[at] == text.length() && line.startsWith(text, bounds[at]);
    }

    private int at(Column column) {
        checkArgument(column.index() + skipped < width, "the row ends before its %s", column.name());
        return 2 * (column.index() + skipped);
    }

    private void add(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isSpace(line.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(line.charAt(end - 1))) {
            end--;
        }
        if (2 * width == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * width] = start;
        bounds[2 * width++ + 1] = end;
    }

    private static boolean isSpace(char c) {
        return (c <= ' ' || c > '~') && SPACE.matches(c);
    }
}
