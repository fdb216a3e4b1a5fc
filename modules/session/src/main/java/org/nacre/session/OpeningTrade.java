package org.nacre.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Explanation;
import org.nacre.model.Price;

/** One trade of an opening match that a {@link TradingSession} worked out. */
public final class OpeningTrade {
    private final long buyOrderId;
    private final long sellOrderId;
    private final long quantity;
    private final Price price;
    private final Explanation explanation;

    OpeningTrade(long buyOrderId, long sellOrderId, long quantity, Price price, Explanation explanation) {
        this.buyOrderId = buyOrderId;
        this.sellOrderId = sellOrderId;
        this.quantity = quantity;
        this.price = price;
        this.explanation = explanation;
    }

    /** Returns the buy's id. */
    public long buyOrderId() {
        return buyOrderId;
    }

    /** Returns the sell's id. */
    public long sellOrderId() {
        return sellOrderId;
    }

    /** Returns the shares. */
    public long quantity() {
        return quantity;
    }

    /** Returns the price, which is the same for the whole match. */
    public Price price() {
        return price;
    }

    /** Returns the reason and the rule. */
    public Explanation explanation() {
        return explanation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OpeningTrade that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "#" + buyOrderId + " buys " + quantity + " @ " + price + " from #" + sellOrderId;
    }

    private List<Object> parts() {
        return List.of(buyOrderId, sellOrderId, quantity, price, explanation);
    }
}
