package org.nacre.replay.flow;

import java.util.List;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;

/**
 * One row of a book file: the best prices of each side, best first, with the shares at each.
 *
 * @param time nanoseconds from midnight, Eastern, of the file's day, if times are read
 * @param venue which market's book it is, in a file that has several
 * @param depth how many levels a side the file has room for. A side that has fewer is shown whole
 * @param bids the prices at which orders wait to buy
 * @param offers the prices at which orders wait to sell
 */
public record Book(long time, int venue, int depth, List<PriceLevel> bids, List<PriceLevel> offers) {
    /** The size of a level in a file that gives only prices. */
    public static final long NO_SIZE = 0;

    /** Returns the bids or the offers. */
    public List<PriceLevel> side(Side side) {
        return side == Side.BUY ? bids : offers;
    }
}
