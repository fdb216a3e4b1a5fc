package org.nacre.model.internal.check;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Exact decimal text. Never used on the path of an order. */
public final class Decimals {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})");
    private static final int SCALE = 6;

    private Decimals() {}

    public static BigDecimal parse(String text, String what) {
        checkArgument(PLAIN.matcher(text).matches(), "'%s' is not a %s", text, what);
        return new BigDecimal(text);
    }

    public static long millionths(BigDecimal number, String what) {
        requireSixDecimals(number, what);
        try {
            return number.scaleByPowerOfTen(SCALE).longValueExact();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("the " + what + " " + number + " is too large", e);
        }
    }

    public static void requireSixDecimals(BigDecimal number, String what) {
        checkArgument(
                number.stripTrailingZeros().scale() <= SCALE, "the %s %s has more than six decimals", what, number);
    }

    /** The amount with two decimals, or as many more as it needs. */
    public static BigDecimal dollars(BigDecimal amount) {
        BigDecimal stripped = amount.stripTrailingZeros();
        return stripped.scale() < 2 ? stripped.setScale(2) : stripped;
    }

    public static BigDecimal dollars(long micros) {
        return dollars(BigDecimal.valueOf(micros, SCALE));
    }
}
