package org.nacre.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.nacre.model.internal.check.Decimals;
import org.nacre.model.internal.check.Require;

/**
 * An exact dollar amount, a whole number of millionths. It may be zero or negative, as a peg offset is: whether it is a
 * valid limit is for the exchange to say.
 */
public final class Price implements Comparable<Price> {
    /** No dollars. */
    public static final Price ZERO = new Price(0);

    /** The highest price that the exchange accepts, $10,000,000. */
    public static final Price MAX = new Price(Require.MAX_MICROS);

    private final long micros;

    private Price(long micros) {
        this.micros = micros;
    }

    /** Returns the price of so many millionths of a dollar: {@code ofMicros(500_550)} is $0.50055. */
    public static Price ofMicros(long micros) {
        return new Price(micros);
    }

    /**
     * Returns the price of so many dollars.
     *
     * @throws IllegalArgumentException if the amount has more than six decimals or is too large
     */
    public static Price of(BigDecimal dollars) {
        return new Price(Decimals.millionths(dollars, "price"));
    }

    /**
     * Reads a plain decimal such as {@code 10.01}.
     *
     * @throws IllegalArgumentException if it is none, has more than six decimals or is too large
     */
    public static Price parse(String dollars) {
        return of(Decimals.parse(dollars, "price"));
    }

    /** Returns the amount in millionths of a dollar. */
    public long micros() {
        return micros;
    }

    /** Returns the amount in dollars, with two decimals or as many more as it needs. */
    public BigDecimal toBigDecimal() {
        return Decimals.dollars(micros);
    }

    /** Returns the sum, or throws {@link ArithmeticException} if it overflows. */
    public Price plus(Price other) {
        return new Price(Math.addExact(micros, other.micros));
    }

    /** Returns the difference, or throws {@link ArithmeticException} if it overflows. */
    public Price minus(Price other) {
        return new Price(Math.subtractExact(micros, other.micros));
    }

    @Override
    public int compareTo(Price other) {
        return Long.compare(micros, other.micros);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Price price && micros == price.micros;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(micros);
    }

    /** Returns the form that {@link #parse} reads: {@code 10.00}, {@code 0.50055}. */
    @Override
    public String toString() {
        return toBigDecimal().toPlainString();
    }
}
