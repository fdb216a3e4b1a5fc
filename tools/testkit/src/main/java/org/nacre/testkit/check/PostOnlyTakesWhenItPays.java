package org.nacre.testkit.check;

import org.nacre.model.event.Event;
import org.nacre.model.event.Trade;
import org.nacre.testkit.shadow.Fees;
import org.nacre.testkit.shadow.Shadow;
import org.nacre.testkit.shadow.Walk;

/** Invariant 6: an equity Post Only order takes only when the fee test passes, and an option Post Only order never. */
final class PostOnlyTakesWhenItPays extends Checker {
    @Override
    void judge(Event event, Shadow shadow) {
        Walk walk = shadow.walk;
        if (event instanceof Trade trade && walk != null && walk.taker.instructions.isPostOnly()) {
            require(
                    walk.limit != null && Fees.mayTake(walk.taker, walk.limit, trade.price()),
                    "%s is Post Only at %s, and may not take at %s",
                    walk.taker,
                    walk.limit,
                    trade.price());
        }
    }
}
