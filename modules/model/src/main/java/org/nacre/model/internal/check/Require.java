package org.nacre.model.internal.check;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;

/** The checks that values make on their parts when they are built. */
public final class Require {
    /** The most shares or contracts in one order. */
    public static final int MAX_QUANTITY = 1_000_000_000;

    /** The highest price, in millionths. */
    public static final long MAX_MICROS = 10_000_000_000_000L;

    private static final int MAX_NAME_LENGTH = 256;
    private static final BigDecimal MAX_NOTIONAL = BigDecimal.TEN.pow(24);

    private Require() {}

    public static void name(String name, String what) {
        checkArgument(
                isName(name),
                "%s must not be blank, hold a control character or have more than %s characters",
                what,
                MAX_NAME_LENGTH);
    }

    public static boolean isName(String name) {
        return !name.isBlank()
                && name.length() <= MAX_NAME_LENGTH
                && CharMatcher.javaIsoControl().matchesNoneOf(name);
    }

    public static void price(long micros, String what) {
        if (!isPrice(micros)) {
            throw new IllegalArgumentException(
                    what + " must be above 0 and at most 10,000,000, not " + Decimals.dollars(micros));
        }
    }

    public static boolean isPrice(long micros) {
        return micros > 0 && micros <= MAX_MICROS;
    }

    public static void amount(long micros, String what) {
        if (!isAmount(micros)) {
            throw new IllegalArgumentException(what + " must be from 0 to 10,000,000, not " + Decimals.dollars(micros));
        }
    }

    public static boolean isAmount(long micros) {
        return micros >= 0 && micros <= MAX_MICROS;
    }

    public static void quantity(long quantity, String what) {
        checkArgument(isQuantity(quantity), "%s must be from 1 to 1,000,000,000, not %s", what, quantity);
    }

    public static boolean isQuantity(long quantity) {
        return quantity >= 1 && quantity <= MAX_QUANTITY;
    }

    /** Returns the amount in the one form that equal amounts share. */
    public static BigDecimal notional(BigDecimal dollars, String what) {
        checkArgument(
                dollars.signum() >= 0 && dollars.compareTo(MAX_NOTIONAL) <= 0,
                "%s must be from 0 to 10^24 dollars, not %s",
                what,
                dollars);
        Decimals.requireSixDecimals(dollars, what);
        return Decimals.dollars(dollars);
    }
}
