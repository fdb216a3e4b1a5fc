package org.nacre.replay.internal.book;

import java.util.function.Function;
import java.util.stream.Stream;
import org.nacre.model.Side;

/**
 * One thing for the bids and one for the offers.
 *
 * @param <T> the kind of thing
 */
public final class BothSides<T> {
    private final Object[] bySide;

    /** Makes the two. */
    public BothSides(Function<Side, T> make) {
        bySide = Stream.of(Side.values()).map(make).toArray();
    }

    /** Returns a side's. Sides come in no pattern, so an index is much faster than a branch. */
    @SuppressWarnings({"unchecked", "EnumOrdinal"})
    public T of(Side side) {
        return (T) bySide[side.ordinal()];
    }
}
