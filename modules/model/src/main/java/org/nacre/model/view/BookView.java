package org.nacre.model.view;

import java.util.List;
import java.util.Optional;
import org.nacre.model.Instrument;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** A live view of one symbol's book: each call answers for the present, with values that never change. Use it on the
 * thread that submits commands. */
public interface BookView {
    /** Returns a whole side in priority order. */
    default List<BookEntry> ranked(Side side) {
        return ranked(side, Integer.MAX_VALUE);
    }

    /** Returns every display price of a side, best first. */
    default List<PriceLevel> depth(Side side) {
        return depth(side, Integer.MAX_VALUE);
    }

    /** Returns what is traded. */
    Instrument instrument();

    /** Returns the first entries of a side in priority order, at the cost of those alone. Suspended pegs are left out. */
    List<BookEntry> ranked(Side side, int most);

    /** Returns the best display prices of a side with the shares shown at each, odd lots included. */
    List<PriceLevel> depth(Side side, int most);

    /** Returns the own quote: per side, the best price at which the shares shown there or better make a round lot. */
    Quote quote();

    /** Returns the best bid and offer of other markets. */
    Quote awayQuote();

    /** Returns the better of the own and the away quote, with sizes added at equal prices. */
    Quote nbbo();

    /** Returns the upper band for {@code BUY} and the lower for {@code SELL}, rounded inward to a tick. */
    Optional<Price> band(Side side);

    /** Returns whether the short sale price test is on. */
    boolean isShortSaleRestricted();
}
