package org.nacre.model.event;

import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** What was left of an incoming order went on the book, behind all others of its price and kind. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class OrderRested extends OrderPriced {
    /** For the exchange's own use. */
    protected OrderRested() {}

    @Override
    final String what() {
        return where("rests at");
    }

    // It has two implementations, which must be equal when they tell the same.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderRested that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(explanation(), orderId(), port(), symbol(), workingPrice(), displayPrice(), open(), shown());
    }
}
