package org.nacre.session.internal;

import static java.lang.Math.min;

import org.nacre.model.Destination;
import org.nacre.model.Reason;
import org.nacre.model.TimeInForce;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Collar;
import org.nacre.pricing.internal.Keys;
import org.nacre.pricing.internal.OutsideMarket;

/**
 * Rule 2617(b)(4): what is left of an incoming order that asks for it goes to the away quote, once. A buy of 400 at $10.02
 * takes 100 here at $10.01, and routes 300 to an away offer of $10.01.
 */
final class OrdinaryRouting {
    private static final Cause ROUTED =
            new Cause(Reason.ROUTING, Rules.ROUTING, "what is left can trade with another market's quote, {away}");

    private OrdinaryRouting() {}

    /** What becomes of the shares that a routable order could not trade here. */
    static Decision decide(OpenOrder rest, Collar collar, OutsideMarket outside) {
        NewOrder order = rest.request();
        long away = -outside.side(order.side().opposite()).away();
        boolean reaches = away != Keys.UNBOUNDED
                && away <= min(Keys.limit(order), outside.side(order.side()).band());
        if (!reaches || rest.hasRouted() || order.timeInForce() == TimeInForce.FOK || outside.restricts(order)) {
            return Decision.BOOK;
        }
        return collar.excludes(away)
                ? Decision.cancel(collar.explain(away))
                : new Decision(Decision.Action.ROUTE, ROUTED.with(Keys.micros(away)), Destination.IOC, away);
    }
}
