package org.nacre.replay.internal.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;
import org.nacre.model.view.Quote;
import org.nacre.replay.flow.Shares;

/**
 * A best bid and offer.
 *
 * @param bid the highest price at which someone will buy, if any
 * @param offer the lowest price at which someone will sell, if any
 */
public record BestPrices(Optional<PriceLevel> bid, Optional<PriceLevel> offer) implements Quote {
    static final BestPrices NONE = new BestPrices(Optional.empty(), Optional.empty());

    /** Returns a quote whose sides may be null. */
    public static BestPrices of(@Nullable PriceLevel bid, @Nullable PriceLevel offer) {
        return new BestPrices(Optional.ofNullable(bid), Optional.ofNullable(offer));
    }

    @Nullable
    Price price(Side side) {
        Optional<PriceLevel> level = side(side);
        return level.isPresent() ? level.get().price() : null;
    }

    /** Returns the better of two quotes on each side, with the sizes added where the prices are equal. */
    BestPrices and(BestPrices other) {
        return new BestPrices(better(Side.BUY, other), better(Side.SELL, other));
    }

    @Override
    public String toString() {
        return bid.map(Object::toString).orElse("no bid") + ", "
                + offer.map(Object::toString).orElse("no offer");
    }

    private Optional<PriceLevel> better(Side side, BestPrices other) {
        if (side(side).isEmpty() || other.side(side).isEmpty()) {
            return side(side).or(() -> other.side(side));
        }
        PriceLevel one = side(side).get();
        PriceLevel two = other.side(side).get();
        int order = Shares.bestFirst(side).compare(one.price(), two.price());
        return Optional.of(order == 0 ? new Shares(one.price(), one.size() + two.size()) : order < 0 ? one : two);
    }
}
