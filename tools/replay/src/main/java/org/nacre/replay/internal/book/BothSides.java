package org.nacre.replay.internal.book;

import java.util.function.Function;
import org.nacre.model.Side;

/**
 * One thing for the bids and one for the offers.
 *
 * @param <T> the kind of thing
 */
public final class BothSides<T> {
    private final T bids;
    private final T offers;

    /** Makes the two. */
    public BothSides(Function<Side, T> make) {
        bids = make.apply(Side.BUY);
        offers = make.apply(Side.SELL);
    }

    /** Returns a side's. */
    public T of(Side side) {
        return side == Side.BUY ? bids : offers;
    }
}
