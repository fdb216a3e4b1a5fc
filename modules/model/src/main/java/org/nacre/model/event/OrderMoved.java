package org.nacre.model.event;

import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.Explanation;
import org.nacre.model.Price;

/** A resting order retreated, advanced or was suspended. Any trades of an advance come before this. */
@Value.Immutable
public abstract class OrderMoved extends OrderPriced {
    /** For the exchange's own use. */
    protected OrderMoved() {}

    @Override
    public abstract long orderId();

    @Override
    public abstract String symbol();

    @Override
    public abstract Optional<Price> workingPrice();

    @Override
    public abstract Optional<Price> displayPrice();

    @Override
    public abstract long open();

    @Override
    public abstract long shown();

    /** Returns whether it left its place for a more aggressive price, and not for a less aggressive one. */
    public abstract boolean isAdvance();

    /** Returns whether it kept its timestamp, as only an option order does. */
    public abstract boolean isTimestampKept();

    @Override
    public abstract Explanation explanation();

    @Override
    final String what() {
        return where(isAdvance() ? "advances to" : "retreats to") + (isTimestampKept() ? ", keeping its time" : "");
    }
}
