package org.nacre.model.internal;

import java.util.List;
import org.nacre.model.Side;

/** One symbol's book, as the session and the risk checks use it. Prices are {@link Keys}. */
public abstract class Matching {
    /** Rests an incoming order at its limit if it can neither take nor be held back, and returns whether it did. */
    public abstract boolean restIfPlain(OpenOrder order, PriceGuard collar);

    /** Walks an incoming order through the book, and returns whether any of it is left. */
    public abstract boolean take(OpenOrder order, PriceGuard collar);

    /** Rests what {@link #take} left, or cancels it if it may not rest. */
    public abstract void place(OpenOrder order, PriceGuard collar);

    /** Takes an order off the book, with no event and no settling. */
    public abstract void withdraw(OpenOrder order);

    /** Moves resting orders until none has anything to do. */
    public abstract void settle();

    /** Every order on the book, oldest timestamp first. */
    public abstract List<OpenOrder> resting();

    /** This side's away quote, or {@link Keys#NONE}. */
    public abstract long away(Side side);

    public abstract void clearAwayQuote();

    /** The side of the NBBO that this order would trade with, or {@link Keys#NONE}. */
    public abstract long nationalBestAgainst(OpenOrder order);

    /** The band that holds this side back, or {@link Keys#UNBOUNDED}. */
    public abstract long band(Side side);

    /** Whether the short sale price test applies to this order now. */
    public abstract boolean isRestrictedShort(OpenOrder order);
}
