package org.nacre.session.internal;

import static java.lang.Math.min;

import org.nacre.model.Destination;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Keys;
import org.nacre.model.internal.Matching;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.PriceGuard;
import org.nacre.model.internal.Rules;

/**
 * Rule 2617(b)(4): what is left of an incoming order that asks for it goes to the away quote, once. A buy of 400 at $10.02
 * takes 100 here at $10.01, and routes 300 to an away offer of $10.01.
 */
final class OrdinaryRouting {
    private static final Cause ROUTED =
            new Cause(Reason.ROUTING, Rules.ROUTING, "what is left reaches the away quote, {away}");

    private OrdinaryRouting() {}

    /** Routes what the walk left, or cancels it at its collar, and returns whether it did either. */
    static boolean route(OpenOrder order, PriceGuard collar, Router router, Venue venue) {
        Matching book = venue.book();
        long away = -book.away(order.side.opposite());
        boolean reaches = away != Keys.UNBOUNDED && away <= min(order.limit, book.band(order.side));
        if (!reaches || order.hasRouted || order.isFillOrKill() || book.isRestrictedShort(order)) {
            return false;
        }
        if (collar.excludes(away)) {
            venue.ledger().cancel(order, collar.explain(away));
        } else {
            order.hasRouted = true;
            router.send(order, Destination.IOC, away, ROUTED.with(Keys.micros(away)));
        }
        return true;
    }
}
