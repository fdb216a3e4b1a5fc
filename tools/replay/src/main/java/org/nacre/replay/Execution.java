package org.nacre.replay;

import static java.lang.Math.min;

import org.jspecify.annotations.Nullable;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.OrderView;
import org.nacre.replay.flow.Message;

/**
 * The taking order that stands for a recorded execution, of which a recording has only the resting side. It is sized to
 * fill the own orders at the front of the queue and then the recorded order, if that is next, and so meets no other.
 */
final class Execution {
    private Execution() {}

    /**
     * Sends the taker, if there is anything for it to take.
     *
     * @param target the order that traded, if the engine knows it
     * @return whether the target was first among the recorded orders of its side
     */
    static boolean make(Venue venue, Message execution, @Nullable RecordedOrder target) {
        long left = execution.size();
        boolean inPriority = false;
        for (BookEntry entry : venue.rankedUntil(execution.side(), entry -> !Venue.isOwn(entry.orderId()))) {
            if (!Venue.isOwn(entry.orderId())) {
                inPriority =
                        target != null && target.engineId == entry.orderId() && target.price.equals(execution.price());
                left -= inPriority ? min(left, entry.size()) : 0;
            } else if (isAhead(entry, execution, target) && left >= minimum(venue, entry)) {
                left -= min(left, entry.size());
            }
        }
        if (left < execution.size()) {
            venue.take(execution.side().opposite(), execution.size() - left, execution.price());
        }
        return inPriority;
    }

    /** At the same price, an order whose place in the queue is not known is taken to be the older. */
    private static boolean isAhead(BookEntry own, Message execution, @Nullable RecordedOrder target) {
        int rank = Level.bestFirst(execution.side()).compare(own.workingPrice(), execution.price());
        if (rank != 0) {
            return rank < 0;
        }
        return execution.kind() == Message.Kind.EXECUTE_HIDDEN
                ? own.kind() == BookEntry.Kind.DISPLAYED
                : target != null && target.open > 0;
    }

    private static long minimum(Venue venue, BookEntry own) {
        OrderView order = venue.order(own.orderId()).orElseThrow();
        return min(order.open(), order.instructions().minimumQuantity().orElse(1L));
    }
}
