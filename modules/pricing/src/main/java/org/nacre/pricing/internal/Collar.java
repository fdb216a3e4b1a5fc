package org.nacre.pricing.internal;

import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;

/**
 * The price past which an order is cancelled: its Trading Collar, or an option's protection limit.
 *
 * @param key the last price allowed
 * @param referenceMicros the price that it was worked out from
 * @param cause has placeholders for the price refused, the last price allowed and the reference
 */
public record Collar(long key, long referenceMicros, Cause cause) {
    /** Allows every price. */
    public static final Collar NONE = new Collar(Keys.UNBOUNDED, 0, new Cause(Reason.ACCEPTED, Rules.ORDERS, ""));

    public boolean excludes(long priceKey) {
        return priceKey > key;
    }

    public Explanation explain(long priceKey) {
        return cause.with(Keys.micros(priceKey), Keys.micros(key), referenceMicros);
    }
}
