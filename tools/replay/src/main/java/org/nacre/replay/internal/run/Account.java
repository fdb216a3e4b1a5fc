package org.nacre.replay.internal.run;

import java.math.BigDecimal;
import java.util.Optional;
import org.nacre.model.Side;
import org.nacre.replay.Fill;

/** The position and the dollars that a series of fills adds up to. Nothing is rounded. */
public final class Account {
    private long position;
    private BigDecimal proceeds = BigDecimal.ZERO;
    private BigDecimal fees = BigDecimal.ZERO;
    private BigDecimal rebates = BigDecimal.ZERO;

    /** Starts with nothing. */
    public Account() {}

    /** Returns an amount with two decimals, or as many more as it needs. */
    public static BigDecimal dollars(BigDecimal amount) {
        BigDecimal exact = amount.stripTrailingZeros();
        return exact.setScale(Math.max(2, exact.scale()));
    }

    /** Returns what a fill adds to the position. */
    static long signedShares(Fill fill) {
        return fill.side() == Side.BUY ? fill.quantity() : -fill.quantity();
    }

    /** Adds a fill. */
    public void add(Fill fill) {
        position += signedShares(fill);
        proceeds = proceeds.subtract(fill.price().toBigDecimal().multiply(BigDecimal.valueOf(signedShares(fill))));
        fees = fees.add(fill.fee().max(BigDecimal.ZERO));
        rebates = rebates.subtract(fill.fee().min(BigDecimal.ZERO));
    }

    /** Returns the shares bought less those sold. */
    public long position() {
        return position;
    }

    /** Returns sales less purchases. */
    public BigDecimal proceeds() {
        return dollars(proceeds);
    }

    /** Returns the proceeds less fees, plus rebates. */
    public BigDecimal cash() {
        return dollars(proceeds.subtract(fees).add(rebates));
    }

    /** Returns the fees paid. */
    public BigDecimal fees() {
        return dollars(fees);
    }

    /** Returns the rebates earned. */
    public BigDecimal rebates() {
        return dollars(rebates);
    }

    /** Returns the cash plus the position at this midpoint, which a position of nothing does not need. */
    public Optional<BigDecimal> profitAndLoss(Optional<BigDecimal> midpoint) {
        return position == 0
                ? Optional.of(cash())
                : midpoint.map(price -> dollars(cash().add(price.multiply(BigDecimal.valueOf(position)))));
    }
}
