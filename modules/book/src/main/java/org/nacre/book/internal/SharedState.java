package org.nacre.book.internal;

import org.nacre.model.Rulebook;

/**
 * What all the books of one exchange have in common.
 *
 * @param equities the rules of an equity's book
 * @param orders every resting order, by id
 * @param timestamps the count that puts all orders in time order
 * @param tape numbers and reports the trades
 * @param feed tells the public what is displayed
 * @param outbox where events and feed messages wait until the command is whole
 */
public record SharedState(
        Policy equities, RestingOrders orders, Timestamps timestamps, Tape tape, PublicFeed feed, Outbox outbox) {
    /** The state of a new day.  */
    public static SharedState create(Rulebook rulebook, Outbox outbox, boolean feedIsOn) {
        return new SharedState(
                new EquityPolicy(rulebook),
                new RestingOrders(),
                new Timestamps(),
                new Tape(rulebook.fees(), outbox),
                new PublicFeed(outbox, feedIsOn),
                outbox);
    }
}
