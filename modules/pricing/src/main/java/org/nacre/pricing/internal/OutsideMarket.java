package org.nacre.pricing.internal;

import org.nacre.model.Instructions;
import org.nacre.model.ShortSale;
import org.nacre.model.Side;
import org.nacre.model.command.NewOrder;

/**
 * What the rest of the market says about one symbol. Prices are {@link Keys} of their own side.
 *
 * @param bids the best bid of the other markets, and the upper band
 * @param offers their best offer, and the lower band
 * @param shortSaleRestricted whether the short sale price test is on
 */
public record OutsideMarket(OneSide bids, OneSide offers, boolean shortSaleRestricted) {
    /** One side's away quote, or {@link Keys#NONE}, with its size; and its band, or {@link Keys#UNBOUNDED}. */
    public record OneSide(long away, long awaySize, long band) {}

    public OneSide side(Side side) {
        return side == Side.BUY ? bids : offers;
    }

    /** Whether the short sale price test applies to this order. */
    public boolean restricts(NewOrder order) {
        return shortSaleRestricted && order.side() == Side.SELL && isShort(order.instructions());
    }

    public static boolean isShort(Instructions instructions) {
        return instructions.shortSale().orElse(ShortSale.EXEMPT) == ShortSale.SHORT;
    }
}
