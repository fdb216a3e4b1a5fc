package org.nacre.testkit.shadow;

import java.util.Comparator;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** One place in the priority order. */
public record Piece(Order order, Price working, boolean displayed, long timestamp, long size) {
    /** Working price, then displayed before hidden, then time (Rule 2616). */
    static Comparator<Piece> priority(Side side) {
        return (one, other) -> {
            if (!one.working.equals(other.working)) {
                return Prices.beyond(side, one.working, other.working) ? -1 : 1;
            }
            if (one.displayed != other.displayed) {
                return one.displayed ? -1 : 1;
            }
            return Long.compare(one.timestamp, other.timestamp);
        };
    }
}
