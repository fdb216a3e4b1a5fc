package org.nacre.model.view;

import java.math.BigDecimal;
import org.immutables.value.Value;
import org.nacre.model.MemberLimits;

/** An MPID's limits and its day so far, as they stood when it was looked up. */
@Value.Immutable
public interface MemberView {
    /** Returns the limits. */
    MemberLimits limits();

    /** Returns the dollars of the day's purchases plus its sales, here and away. */
    BigDecimal grossNotional();

    /** Returns the dollars of the day's purchases less its sales. */
    BigDecimal netNotional();

    /** Returns whether a mass cancel blocked it. */
    boolean isBlocked();

    /** Returns whether it passed a gross or net limit that has not been raised since. */
    boolean isOverLimit();
}
