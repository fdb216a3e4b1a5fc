package org.nacre.testkit.check;

import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.testkit.shadow.Market;
import org.nacre.testkit.shadow.Prices;
import org.nacre.testkit.shadow.Shadow;

/** Invariant 1: the best displayed bid is below the best displayed offer, odd lots included. */
final class NoDisplayedLock extends Checker {
    @Override
    void judge(Step step, Shadow shadow) {
        for (Market market : step.markets(shadow)) {
            Price bid = market.side(Side.BUY).bestDisplay();
            Price offer = market.side(Side.SELL).bestDisplay();
            require(bid == null || !Prices.reaches(Side.BUY, bid, offer), "%s displays %s x %s", market, bid, offer);
        }
    }
}
