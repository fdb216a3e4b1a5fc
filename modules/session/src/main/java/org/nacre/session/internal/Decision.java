package org.nacre.session.internal;

import org.nacre.model.Destination;
import org.nacre.model.Explanation;
import org.nacre.model.Reason;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;
import org.nacre.pricing.internal.Keys;

/**
 * Where an order goes next. The session decides, and its caller carries that out.
 *
 * @param action what is to be done
 * @param why the reason and the rule
 * @param destination where a route goes
 * @param price a route's limit, as a key
 */
public record Decision(Action action, Explanation why, Destination destination, long price) {
    /** What is to be done with an order. */
    public enum Action {
        BOOK,
        QUEUE,
        ROUTE,
        CANCEL
    }

    static final Decision BOOK = of(
            Action.BOOK, new Cause(Reason.ACCEPTED, Rules.EXECUTION, "trading is continuous, so it goes to the book"));

    static Decision of(Action action, Explanation why) {
        return new Decision(action, why, Destination.IOC, Keys.NONE);
    }

    static Decision cancel(Explanation why) {
        return of(Action.CANCEL, why);
    }
}
