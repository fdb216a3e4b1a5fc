package org.nacre.model;

import org.immutables.value.Value;

/** The highest fee for taking and the highest rebate for posting, which the Post Only test uses (Rule 2614(c)(2)(i)). */
@Value.Immutable
public abstract class FeeSchedule {
    FeeSchedule() {}

    /** Returns a fee of $0.0030 and a rebate of $0.00335 a share from $1.00 up, and 0.20% and 0.15% below. */
    public static FeeSchedule standard() {
        return ImmutableFeeSchedule.builder()
                .fee(Fee.parse("0.0030"))
                .rebate(Fee.parse("0.00335"))
                .subDollarFee(Fee.parse("0.20%"))
                .subDollarRebate(Fee.parse("0.15%"))
                .build();
    }

    /** Returns the fee from $1.00 up. */
    public abstract Fee fee();

    /** Returns the rebate from $1.00 up. */
    public abstract Fee rebate();

    /** Returns the fee below $1.00. */
    public abstract Fee subDollarFee();

    /** Returns the rebate below $1.00. */
    public abstract Fee subDollarRebate();

    /** Returns a copy with this fee from $1.00 up. */
    public abstract FeeSchedule withFee(Fee fee);

    /** Returns a copy with this rebate from $1.00 up. */
    public abstract FeeSchedule withRebate(Fee rebate);

    /** Returns a copy with this fee below $1.00. */
    public abstract FeeSchedule withSubDollarFee(Fee fee);

    /** Returns a copy with this rebate below $1.00. */
    public abstract FeeSchedule withSubDollarRebate(Fee rebate);

    /** Returns a short text for people, such as {@code fee=0.003 rebate=0.00335 ...}. */
    @Override
    public final String toString() {
        return "fee=" + fee() + " rebate=" + rebate() + " sub-dollar-fee=" + subDollarFee() + " sub-dollar-rebate="
                + subDollarRebate();
    }
}
