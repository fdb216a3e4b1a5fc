package org.nacre.model.command;

import java.util.Optional;
import java.util.OptionalLong;
import org.immutables.value.Value;
import org.nacre.model.Price;
import org.nacre.model.internal.check.Phrase;

/** Changes an order's limit, its total quantity, or both (Rule 2614(e)). The order keeps its id. */
@Value.Immutable
public abstract class Replace extends Command {
    Replace() {}

    /** Returns a replace of this order that changes nothing yet. */
    public static Replace of(long orderId) {
        return ImmutableReplace.of(orderId, OptionalLong.empty(), Optional.empty());
    }

    /** Returns the order's id. */
    public abstract long orderId();

    /** Returns the new total, fills included, if it changes. */
    public abstract OptionalLong quantity();

    /** Returns the new limit, if it changes. */
    public abstract Optional<Price> price();

    /** Returns a copy with this total, fills included. At or below what is filled, it cancels the order. */
    public abstract Replace withQuantity(long total);

    /** Returns a copy with this limit. */
    public abstract Replace withPrice(Price limit);

    /** Returns a short text for people, such as {@code replace #7 qty=200}. */
    @Override
    public final String toString() {
        return Phrase.of("replace #" + orderId())
                .with("qty", quantity())
                .with("price", price())
                .toString();
    }
}
