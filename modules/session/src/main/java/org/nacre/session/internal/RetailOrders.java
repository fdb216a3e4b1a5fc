package org.nacre.session.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Amendment;
import org.nacre.model.Destination;
import org.nacre.model.Explanation;
import org.nacre.model.Port;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.OpenOrder;
import org.nacre.model.internal.Rules;

/**
 * Rule 2626: who may send a Retail Order, and when one is identified as retail. On a port that identifies its Retail
 * Orders, one that says {@code identify=no} is not identified, on the feed or on a route.
 */
public final class RetailOrders {
    private static final Cause NOT_A_MEMBER = new Cause(
            Reason.NOT_RETAIL_MEMBER, Rules.RETAIL, "only a Retail Member Organization may send a Retail Order");

    private RetailOrders() {}

    /** Checks a new order. A replace keeps what its order was granted. */
    public static @Nullable Explanation check(NewOrder order, Port port) {
        return order.instructions().isRetail() && !port.isRetailMember() ? NOT_A_MEMBER : null;
    }

    public static boolean isIdentified(NewOrder order, Port port) {
        return order.instructions().isRetail()
                && order.instructions().retailIdentification().orElse(port.isRetailIdentified());
    }

    /** Rule 2617(b)(5)(B)(1)(iii), which SR-PEARL-2023-15 added: routes to an auction carry the identification. */
    static boolean isIdentifiedOnRoute(OpenOrder order, Destination destination, Rulebook rulebook) {
        return order.retailIdentified() && destination != Destination.IOC && rulebook.has(Amendment.SR_PEARL_2023_15);
    }
}
