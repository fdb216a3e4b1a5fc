package org.nacre.replay.flow;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;

/** Reads the prices of one Databento CSV file, which are all in dollars or all in billionths of a dollar. */
final class DatabentoPrices {
    private static final int DECIMALS = 9;

    /** In billionths, the lowest price that a stock can have. */
    private static final BigDecimal LOWEST_INTEGER = BigDecimal.valueOf(100_000);

    /** The vendor writes the largest 64-bit number for no price, and a spreadsheet rounds that. */
    private static final BigDecimal NO_PRICE = new BigDecimal("9.2e18");

    private @Nullable Boolean integers;

    static boolean isMissing(Cells cells, Column column) {
        return cells.isMissing(column) || cells.decimal(column).compareTo(NO_PRICE) >= 0;
    }

    /** Takes integer times as a sign of integer prices, until a price shows otherwise. */
    void expectIntegers() {
        if (integers == null) {
            integers = true;
        }
    }

    Price read(Cells cells, Column column) {
        BigDecimal number = cells.decimal(column);
        if (number.abs().compareTo(Cells.MAX_DOLLARS) > 0) {
            integers = true;
        } else if (number.scale() > 0 || number.abs().compareTo(LOWEST_INTEGER) < 0) {
            integers = false;
        } else if (integers == null) {
            throw cells.bad(column, "is ambiguous: it may be dollars or billionths; export the prices with decimals");
        }
        return cells.price(column, integers ? number.movePointLeft(DECIMALS) : number);
    }
}
