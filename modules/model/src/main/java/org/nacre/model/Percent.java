package org.nacre.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.nacre.model.internal.check.Decimals;

/** An exact percentage from 0% to 10,000%, with up to six decimals. */
public final class Percent {
    /** 0%. */
    public static final Percent ZERO = new Percent(0);

    private static final long MAX_MILLIONTHS = 10_000_000_000L;

    private final long millionths;

    private Percent(long millionths) {
        this.millionths = millionths;
    }

    /**
     * Returns so many millionths of one percent: {@code ofMillionths(200_000)} is 0.2%.
     *
     * @throws IllegalArgumentException if that is not from 0% to 10,000%
     */
    public static Percent ofMillionths(long millionths) {
        checkArgument(millionths >= 0 && millionths <= MAX_MILLIONTHS, "a percentage must be from 0% to 10,000%");
        return new Percent(millionths);
    }

    /**
     * Reads a percentage with its sign, such as {@code 0.20%}.
     *
     * @throws IllegalArgumentException if it is none, has more than six decimals or is out of range
     */
    public static Percent parse(String text) {
        checkArgument(text.endsWith("%"), "'%s' is not a percentage: it does not end in %", text);
        BigDecimal number = Decimals.parse(text.substring(0, text.length() - 1), "percentage");
        return ofMillionths(Decimals.millionths(number, "percentage"));
    }

    /** Returns the percentage in millionths of one percent. */
    public long millionths() {
        return millionths;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Percent percent && millionths == percent.millionths;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(millionths);
    }

    /** Returns the form that {@link #parse} reads. */
    @Override
    public String toString() {
        return BigDecimal.valueOf(millionths, 6).stripTrailingZeros().toPlainString() + "%";
    }
}
