package org.nacre.model.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;

/** One symbol's price checks, as the session uses them. */
public abstract class PriceChecks {
    /** Makes the Limit Order Price Protection check unless the order has had it, and returns why it fails, if it does. */
    public abstract @Nullable Explanation protectOnce(OpenOrder order);

    /** The Trading Collar of an order that comes in now. */
    public abstract PriceGuard collar(OpenOrder order, boolean eligibleForOpening);
}
