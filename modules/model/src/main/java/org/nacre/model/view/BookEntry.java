package org.nacre.model.view;

import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.Price;

/** One place in the priority order. A reserve order has two: its slice and its reserve. */
@Value.Immutable
public interface BookEntry {
    /** What kind of shares an entry holds. */
    enum Kind {
        /** Shown to the market. */
        DISPLAYED,
        /** A hidden or pegged order. */
        HIDDEN,
        /** The unshown part of a reserve order. */
        RESERVE
    }

    /** Returns the order's id. */
    long orderId();

    /** Returns what kind of shares these are. */
    Kind kind();

    /** Returns the price at which they rank and trade. */
    Price workingPrice();

    /** Returns the price that the market sees, if they are displayed. */
    Optional<Price> displayPrice();

    /** Returns the shares. */
    long size();
}
