package org.nacre.scenario;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.model.Fee;
import org.nacre.model.Percent;
import org.nacre.model.Price;
import org.nacre.model.PriceProtection;
import org.nacre.scenario.io.Text;

/** Numbers and times as people type them: {@code $10.00}, {@code 1,000}, {@code 9:30}. */
final class Values {
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?\\$?|\\$[+-])(?=\\.?\\d)([1-9]\\d{0,2}(?:,\\d{3}){1,30}|\\d*)(\\.\\d*)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[$+-]*[\\d.]+,\\d+");
    private static final Pattern TIME = Pattern.compile("(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,9}))?)?");
    private static final int LONGEST_NUMBER = 1000;
    private static final BigInteger LEAST = BigInteger.valueOf(Long.MIN_VALUE);
    private static final BigInteger MOST = BigInteger.valueOf(Long.MAX_VALUE);

    private Values() {}

    static BigDecimal decimal(String typed, String what) {
        checkArgument(typed.length() <= LONGEST_NUMBER, "%s has more than 1,000 digits", what);
        Matcher number = NUMBER.matcher(typed.replace('\u2212', '-'));
        if (!number.matches()) {
            String hint = DECIMAL_COMMA.matcher(typed).matches()
                    ? ": write decimals with a point, and commas only between thousands"
                    : "";
            throw new IllegalArgumentException(Text.excerpt(typed) + " is not " + what + hint);
        }
        return new BigDecimal(number.group().replace("$", "").replace(",", ""));
    }

    static Price price(String typed) {
        return Price.of(decimal(typed, "a price"));
    }

    /** An order's limit. One that no {@link Price} can hold becomes one near it that the exchange rejects too. */
    static Price limit(String typed) {
        BigDecimal micros = decimal(typed, "a price").movePointRight(6);
        BigInteger whole = micros.toBigInteger();
        boolean exact = micros.compareTo(new BigDecimal(whole)) == 0;
        // An odd number of millionths is on no tick.
        return Price.ofMicros(saturated(exact ? whole : whole.setBit(0)));
    }

    /** A whole number. One too large for a {@code long} becomes the largest, which is beyond every limit too. */
    static long count(String typed) {
        BigDecimal number = decimal(typed, "a whole number");
        if (typed.contains(".") || typed.contains("$")) {
            throw new IllegalArgumentException(Text.excerpt(typed) + " is not a whole number");
        }
        return saturated(number.toBigInteger());
    }

    static Fee fee(String typed) {
        return typed.endsWith("%") ? Fee.ofPrice(percent(typed)) : Fee.perShare(price(typed));
    }

    static PriceProtection protection(Cursor line) {
        String typed = line.joined("dollars and a percentage, as in 0.50,10%");
        int comma = typed.lastIndexOf(',');
        if (comma < 0 || !typed.endsWith("%")) {
            throw new IllegalArgumentException(
                    Text.excerpt(typed) + " is not a price protection: give dollars and a percentage, as in 0.50,10%");
        }
        return PriceProtection.of(price(typed.substring(0, comma)), percent(typed.substring(comma + 1)));
    }

    static LocalTime time(String typed) {
        Matcher time = TIME.matcher(typed);
        String problem = " is not a time of day: write HH:MM[:SS[.fraction]], from 0:00 to 23:59:59";
        if (!time.matches()) {
            throw new IllegalArgumentException(Text.excerpt(typed) + problem);
        }
        String fraction = Objects.requireNonNullElse(time.group(4), "");
        try {
            return LocalTime.of(
                    Integer.parseInt(time.group(1)),
                    Integer.parseInt(time.group(2)),
                    Integer.parseInt(Objects.requireNonNullElse(time.group(3), "0")),
                    Integer.parseInt(fraction + "0".repeat(9 - fraction.length())));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(Text.excerpt(typed) + problem, e);
        }
    }

    private static Percent percent(String typed) {
        return Percent.parse(decimal(typed.substring(0, typed.length() - 1), "a percentage")
                        .toPlainString() + "%");
    }

    private static long saturated(BigInteger number) {
        return number.max(LEAST).min(MOST).longValue();
    }
}
