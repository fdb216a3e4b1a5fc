package org.nacre.replay;

import java.util.Comparator;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** A price on one side of the book. */
record Level(Side side, Price price) {
    /** Returns the order of a side's prices, best first. */
    static Comparator<Price> bestFirst(Side side) {
        return side == Side.BUY ? Comparator.reverseOrder() : Comparator.naturalOrder();
    }
}
