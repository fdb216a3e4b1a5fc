package org.nacre.model.event;

import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.Explanation;
import org.nacre.model.Price;

/** What was left of an incoming order went on the book, behind all others of its price and kind. */
@Value.Immutable
public abstract class OrderRested extends OrderPriced {
    /** For the exchange's own use. */
    protected OrderRested() {}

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

    @Override
    public abstract Explanation explanation();

    @Override
    final String what() {
        return where("rests at");
    }
}
