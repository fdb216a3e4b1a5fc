package org.nacre.model.view;

import org.immutables.value.Value;
import org.nacre.model.Price;

/** The shares at one price. */
@Value.Immutable
public interface PriceLevel {
    /** Returns the price. */
    Price price();

    /** Returns the shares or contracts. */
    long size();
}
