package org.nacre.replay.internal.book;

import static java.lang.Math.min;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.PriceLevel;
import org.nacre.replay.flow.Book;
import org.nacre.replay.flow.Message;
import org.nacre.replay.flow.Shares;
import org.nacre.replay.internal.book.RecordedOrders.Crossing;

/**
 * The prices of one side that a book file shows, and the corrections that keep the replay's levels equal to them.
 *
 * <p>Orders beyond those prices come and go with no message. So when a level goes out of view its orders are withdrawn,
 * and nothing can trade with them. When it comes back, only its total is known, and each doubt is settled against the
 * user: missing shares are taken from the back of the queue, and new shares rank before every own order that was placed
 * while the level was out of view.
 */
final class Window {
    private static final long WHOLE_SIDE = Long.MIN_VALUE;

    private final Side side;

    /** When the view last reached down to each of the ranks at which it has ended. */
    private final NavigableMap<Long, Long> lastSeen = new TreeMap<>();

    /** The rank of the worst price in view before the current row. */
    private long edge;

    private long corrections;
    private boolean mismatched;
    private @Nullable Price messagePrice;

    Window(Side side) {
        this.side = side;
    }

    /** Returns the shares that a message adds to the total at its price. */
    static long change(Message message) {
        return switch (message.kind()) {
            case ADD, MODIFY -> message.size();
            case REDUCE, DELETE, EXECUTE -> -message.size();
            default -> 0;
        };
    }

    void start(Book first) {
        edge = edgeOf(first);
    }

    boolean isInView(long rank) {
        return rank >= edge;
    }

    /** Returns whether the last row changed a level that was in view, in a way that its message does not explain. */
    boolean mismatched() {
        return mismatched;
    }

    /**
     * Prepares for a message by entering the levels that it will bring into view. They were there all along, so a pegged
     * order must not see an empty side between the message and their return.
     */
    void before(Book book, @Nullable Message message, RecordedOrders orders, long now) {
        lastSeen.tailMap(edge, true).clear();
        lastSeen.put(edge, now);
        corrections = 0;
        mismatched = false;
        messagePrice = message == null ? null : message.price();
        if (message != null && isInView(rank(message.price())) && rank(message.price()) >= edgeOf(book)) {
            RecordedLevel level = orders.side(side).find(message.price());
            mismatched = (level == null ? 0 : level.total) + change(message) != sizeAt(book, message.price());
        }
        for (PriceLevel level : book.side(side)) {
            if (!isInView(rank(level.price())) && !level.price().equals(messagePrice)) {
                correct(level, orders);
            }
        }
    }

    /** Removes the levels that the book shows to be gone, and withdraws those that it no longer shows. */
    void removeWhatLeft(Book book, @Nullable Message message, RecordedOrders orders) {
        long newEdge = edgeOf(book);
        List<PriceLevel> shown = book.side(side);
        int next = 0;
        for (RecordedLevel level : orders.side(side).downTo(min(edge, newEdge))) {
            while (next < shown.size() && rank(shown.get(next).price()) > level.rank) {
                next++;
            }
            if (level.rank < newEdge) {
                withdraw(level, orders);
            } else if (next == shown.size() || !shown.get(next).price().equals(level.price)) {
                correct(new Shares(level.price, 0), orders);
            }
        }
        RecordedLevel touched = message == null ? null : orders.side(side).find(message.price());
        if (touched != null && touched.rank < newEdge) {
            withdraw(touched, orders);
        }
    }

    /** Makes each level that the book shows equal to it, and returns how many levels this row has had corrected. */
    long finish(Book book, RecordedOrders orders) {
        book.side(side).forEach(level -> correct(level, orders));
        edge = edgeOf(book);
        return corrections;
    }

    private void correct(PriceLevel vendors, RecordedOrders orders) {
        RecordedLevel level = orders.side(side).find(vendors.price());
        long missing = vendors.size() - (level == null ? 0 : level.total);
        if (missing != 0) {
            corrections++;
            mismatched |= isInView(rank(vendors.price())) && !vendors.price().equals(messagePrice);
        }
        while (level != null && level.newest != null && level.total > vendors.size()) {
            orders.reduce(level.newest, level.total - vendors.size());
        }
        if (level != null && level.outOfView) {
            level.outOfView = false;
            level.orders().stream()
                    .filter(order -> order.place == RecordedOrder.Place.UNSEEN)
                    .forEach(order -> orders.place(order, Crossing.NEVER_TRADES));
        }
        if (missing > 0) {
            Map.Entry<Long, Long> seen = lastSeen.floorEntry(rank(vendors.price()));
            orders.addUnnamed(side, vendors.price(), missing, seen == null ? Long.MIN_VALUE : seen.getValue());
        }
    }

    private static void withdraw(RecordedLevel level, RecordedOrders orders) {
        level.outOfView = true;
        level.orders().forEach(orders::withdraw);
    }

    private long edgeOf(Book book) {
        List<PriceLevel> levels = book.side(side);
        return levels.size() < book.depth()
                ? WHOLE_SIDE
                : rank(levels.get(levels.size() - 1).price());
    }

    private long sizeAt(Book book, Price price) {
        for (PriceLevel level : book.side(side)) {
            if (level.price().equals(price)) {
                return level.size();
            }
        }
        return 0;
    }

    private long rank(Price price) {
        return Shares.rank(side, price);
    }
}
