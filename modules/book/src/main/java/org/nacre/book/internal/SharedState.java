package org.nacre.book.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Rulebook;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;

/**
 * What all the books of one exchange have in common.
 *
 * @param equities the rules of an equity's book
 * @param orders every resting order, by id
 * @param timestamps the count that puts all orders in time order
 * @param tape numbers and reports the trades
 * @param feed tells the public what is displayed
 * @param events takes each event as it happens, and must not call a book
 */
public record SharedState(
        Policy equities,
        RestingOrders orders,
        Timestamps timestamps,
        Tape tape,
        PublicFeed feed,
        Consumer<Event> events) {
    /** The state of a new day. With no consumer of its messages, the feed is off. */
    public static SharedState create(Rulebook rulebook, Consumer<Event> events, @Nullable Consumer<FeedMessage> feed) {
        return new SharedState(
                new EquityPolicy(rulebook),
                new RestingOrders(),
                new Timestamps(),
                new Tape(rulebook.fees(), events),
                new PublicFeed(feed),
                events);
    }
}
