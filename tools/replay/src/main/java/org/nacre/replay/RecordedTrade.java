package org.nacre.replay;

import java.time.LocalDateTime;
import java.util.Optional;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** A trade between others, as the recording reports it: of a displayed order, of a hidden one, or in an auction. */
public interface RecordedTrade {
    /** Returns when it took place, Eastern. */
    LocalDateTime time();

    /** Returns the price. */
    Price price();

    /** Returns the shares. */
    long quantity();

    /** Returns the side of the order that came in and took the resting one, if the recording tells. */
    Optional<Side> takerSide();
}
