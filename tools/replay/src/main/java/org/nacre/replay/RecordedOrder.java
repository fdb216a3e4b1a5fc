package org.nacre.replay;

import java.util.OptionalLong;
import org.nacre.model.Price;
import org.nacre.model.Side;

/** An order of the recording, or a level of the seed, and what the engine holds of it. */
final class RecordedOrder {
    final long engineId;
    /** The vendor's id, which a level of the seed lacks. */
    final OptionalLong id;

    final Side side;
    final Price price;

    /** The shares that the recording says are left. */
    long size;
    /** The shares open in the engine: fewer than {@link #size} if own orders took some, and none while it is aside. */
    long open;
    /** The shares that the engine has traded, which a replace counts in the order's total. */
    long filled;

    boolean aside;

    RecordedOrder(long engineId, OptionalLong id, Side side, Price price, long size) {
        this.engineId = engineId;
        this.id = id;
        this.side = side;
        this.price = price;
        this.size = size;
    }

    String name() {
        return id.isPresent() ? Long.toUnsignedString(id.getAsLong()) : "seed";
    }
}
