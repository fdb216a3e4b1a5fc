package org.nacre.replay.flow;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.util.List;
import org.nacre.model.Price;
import org.nacre.scenario.io.Text;

/** The cells of one data row. A bad cell is an {@link IllegalArgumentException} that names its column and its text. */
final class Cells {
    static final BigDecimal MAX_DOLLARS = Price.MAX.toBigDecimal();

    private static final long MAX_SHARES = 1_000_000_000;

    private final List<String> cells;
    private final Numbers numbers;

    Cells(List<String> cells, Numbers numbers) {
        this.cells = cells;
        this.numbers = numbers;
    }

    /** Returns how many cells there are, without empty ones at the end. */
    int count() {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return count;
    }

    String text(Column column) {
        checkArgument(column.index() < cells.size(), "the row ends before its %s", column.name());
        return cells.get(column.index());
    }

    String filled(Column column) {
        if (text(column).isEmpty()) {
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
        BigDecimal number = number(column, true);
        try {
            return number.longValueExact();
        } catch (ArithmeticException e) {
            throw bad(column, number.stripTrailingZeros().scale() > 0 ? ifFractional : "is too large");
        }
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
        return whole(column);
    }

    long shares(Column column) {
        long shares = whole(column);
        if (shares < 0 || shares > MAX_SHARES) {
            throw bad(column, "is not from 0 to 1,000,000,000");
        }
        return shares;
    }

    /** Returns the price that a column's number stands for. */
    Price price(Column column, BigDecimal dollars) {
        if (dollars.abs().compareTo(MAX_DOLLARS) > 0) {
            throw bad(column, "is beyond $10,000,000");
        }
        try {
            return Price.of(dollars);
        } catch (IllegalArgumentException e) {
            throw bad(column, "is finer than $0.000001");
        }
    }

    IllegalArgumentException bad(Column column, String clause) {
        String text = text(column);
        return new IllegalArgumentException(
                "the " + column.name() + (text.isEmpty() ? " is empty" : " " + Text.excerpt(text) + " " + clause));
    }

    private BigDecimal number(Column column, boolean whole) {
        String text = text(column);
        try {
            return numbers.read(text, whole);
        } catch (IllegalArgumentException e) {
            throw bad(column, String.valueOf(e.getMessage()));
        }
    }
}
