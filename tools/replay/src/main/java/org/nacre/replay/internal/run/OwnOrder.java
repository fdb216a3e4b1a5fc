package org.nacre.replay.internal.run;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** What the replay must remember of an open own order, beyond what the engine tells. */
final class OwnOrder {
    /** A price on one side of the book. */
    record Level(Side side, Price price) {}

    final Side side;

    /** The rank of its limit, which for a market order is above all others. */
    long reach;

    long open;
    long placedAt;

    /** Where it works, while it rests. */
    @Nullable
    Level level;

    /** Why it works there. */
    @Nullable
    Explanation placement;

    /** Its place and size as last reported. The place is -1 until it has been measured at this level. */
    long reportedAhead = -1;

    long reportedOpen;

    OwnOrder(Side side, long reach, long open) {
        this.side = side;
        this.reach = reach;
        this.open = open;
    }
}
