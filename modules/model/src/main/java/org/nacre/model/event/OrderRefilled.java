package org.nacre.model.event;

import java.util.Optional;
import org.immutables.value.Value;
import org.nacre.model.Explanation;
import org.nacre.model.Price;

/** A reserve order's slice was filled up, and went behind the others at its price. */
@Value.Immutable
public abstract class OrderRefilled extends OrderPriced {
    /** For the exchange's own use. */
    protected OrderRefilled() {}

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
        return where("is refilled at");
    }
}
