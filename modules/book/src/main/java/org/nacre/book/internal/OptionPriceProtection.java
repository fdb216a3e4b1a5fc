package org.nacre.book.internal;

import java.util.Optional;
import org.nacre.model.Instructions;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;

/**
 * Rules 515(c) and 515(d)(2)(ii): an option order is cancelled rather than trade or be booked more than a number of ticks
 * past the NBBO of its entry. A buy with two ticks that met an offer of $2.70 may go to $2.80, and no further.
 */
final class OptionPriceProtection {
    static final long MOST_TICKS = 20;

    private static final long DEFAULT_TICKS = 5;
    private static final Cause BEYOND = new Cause(
            Reason.PRICE_PROTECTION,
            Rules.OPTION_PRICE_PROTECTION,
            "{price} is beyond its protection limit of {protection}, set from the best price on any market, {reference}, when it came in");

    private OptionPriceProtection() {}

    static Optional<Collar> limit(Instructions instructions, BookSide own) {
        long reference = -own.contra.nationalBest();
        if (reference == Keys.UNBOUNDED) {
            return Optional.empty();
        }
        long key = reference;
        for (long left = instructions.ownProtectionTicks().orElse(DEFAULT_TICKS); left > 0; left--) {
            key = own.ticks.above(key);
        }
        return Optional.of(of(key, Keys.micros(reference)));
    }

    static Collar of(long key, long referenceMicros) {
        return new Collar(key, referenceMicros, BEYOND);
    }
}
