package org.nacre.pricing.internal;

import org.nacre.model.Percent;

/** Exact percentages of prices. The plain product would overflow a {@code long} long before $10,000,000. */
public final class Percentages {
    /** The millionths of a percent in a whole. */
    public static final long WHOLE = 100_000_000;

    private Percentages() {}

    /** The percentage of a price, rounded down to a millionth of a dollar. */
    public static long floor(long micros, Percent percent) {
        return micros / WHOLE * percent.millionths() + micros % WHOLE * percent.millionths() / WHOLE;
    }

    /** What {@link #floor} dropped, in parts of {@link #WHOLE}. */
    public static long remainder(long micros, Percent percent) {
        return micros % WHOLE * percent.millionths() % WHOLE;
    }

    public static long ceiling(long micros, Percent percent) {
        return floor(micros, percent) + Long.signum(remainder(micros, percent));
    }
}
