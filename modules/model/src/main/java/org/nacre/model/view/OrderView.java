package org.nacre.model.view;

import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** An open order, as it stood when it was looked up. */
@Value.Immutable
public interface OrderView {
    /** Where an open order is. More may come: give a {@code switch} a default. */
    enum Status {
        /** On the book. */
        RESTING,
        /** On the book, but a peg with no price. */
        SUSPENDED,
        /** Waiting for the opening or re-opening. */
        QUEUED,
        /** At another market. */
        ROUTED
    }

    /** Returns the total: open, away and filled. */
    default long quantity() {
        return open() + away() + filled();
    }

    /** Returns the id. */
    long id();

    /** Returns the symbol. */
    String symbol();

    /** Returns the side. */
    Side side();

    /** Returns the port's name. */
    String port();

    /** Returns the instructions. */
    Instructions instructions();

    /** Returns where it is. */
    Status status();

    /** Returns the limit, which a market order lacks. */
    Optional<Price> limit();

    /** Returns the shares open on this exchange. */
    long open();

    /** Returns the shares routed and not yet filled or returned. */
    long away();

    /** Returns the shares filled, here and away. */
    long filled();

    /** Returns the shares that the market sees. */
    long shown();

    /** Returns the price at which it ranks and trades, if it is resting. */
    Optional<Price> workingPrice();

    /** Returns the price that the market sees, if it is resting and displayed. */
    Optional<Price> displayPrice();

    /** Returns whether it is identified as retail, on the feed and on routes to an auction. */
    boolean isRetailIdentified();
}
