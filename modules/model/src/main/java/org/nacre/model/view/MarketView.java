package org.nacre.model.view;

import java.util.List;
import java.util.Optional;
import org.nacre.model.Phase;
import org.nacre.model.Price;
import org.nacre.model.command.NewOrder;

/** A live view of one symbol on the exchange: its book, its phase and its reference prices. */
public interface MarketView extends BookView {
    /** Returns the phase. */
    Phase phase();

    /** Returns every open order, resting, suspended, queued or routed, oldest timestamp first. */
    List<OrderView> orders();

    /** Returns the last consolidated sale of regular hours, which may be a round lot traded here. */
    Optional<Price> lastSale();

    /** Returns the Trading Collar that this order would get if it came in now, in continuous trading. */
    Optional<Price> collar(NewOrder order);
}
