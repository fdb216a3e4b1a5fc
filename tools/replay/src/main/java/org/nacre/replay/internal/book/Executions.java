package org.nacre.replay.internal.book;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.OrderView;
import org.nacre.replay.flow.Message;
import org.nacre.replay.flow.Message.Kind;
import org.nacre.replay.flow.Shares;
import org.nacre.replay.internal.book.Queues.Ranking;

/**
 * Decides what a recorded trade does to the user's orders. A recording has only the resting side of a trade, so the
 * replay makes up the taker. It sizes that to fill the own orders at the front of the queue and then the recorded order,
 * if that is next, so that it meets no other.
 */
final class Executions {
    private final ReplayEngine engine;
    private final Queues queues;
    private final BookListener listener;

    /**
     * The takers of this instant that would have met an own order, had a recorded one not been ahead of it. A venue may
     * report one taker's executions in any order, so that recorded order may yet turn out to have traded too.
     */
    private final List<Taker> blocked = new ArrayList<>();

    /** What is left of a recorded trade, and the shares of each own order that rank before the order that it met. */
    private static final class Taker {
        final Side restingSide;
        final Price price;
        final boolean inAuction;
        final Map<Long, Long> ahead = new HashMap<>();
        long left;

        Taker(Side restingSide, Price price, boolean inAuction, long shares) {
            this.restingSide = restingSide;
            this.price = price;
            this.inAuction = inAuction;
            left = shares;
        }
    }

    Executions(ReplayEngine engine, Queues queues, BookListener listener) {
        this.engine = engine;
        this.queues = queues;
        this.listener = listener;
    }

    /**
     * Plays the execution of a displayed order.
     *
     * @param target the order that traded, if the replay knows it
     * @param auction the price of the auction that it was a part of, if it was
     * @return whether the target was first among the recorded orders of its side, and traded at its own price
     */
    boolean execute(Message execution, @Nullable RecordedOrder target, @Nullable Price auction) {
        Side side = execution.side();
        Price price = auction == null ? execution.price() : auction;
        boolean atOwnPrice = target != null
                && execution.kind() == Kind.EXECUTE
                && target.level.side == side
                && target.level.price.equals(price);
        if (!listener.ownReaches(side, price)) {
            if (target == null || !atOwnPrice || !engine.isFirst(target)) {
                return false;
            }
            send(side, min(execution.size(), target.shown), price, false);
            return true;
        }

        // In an auction every order trades at one price, but each still ranks by its own.
        Price rankedAt = auction == null ? price : target == null ? execution.price() : target.level.price;
        Ranking queue = queues.downTo(side, Shares.rank(side, rankedAt) > Shares.rank(side, price) ? rankedAt : price);
        Taker taker = new Taker(side, price, auction != null, execution.size());
        boolean first = findAhead(taker, queue, rankedAt, target, own -> ranksBefore(own, target, auction != null));
        long shares = fillFront(taker, queue);
        if (target == null || !first || !atOwnPrice) {
            send(taker, shares);
            return false;
        }
        long rest = min(taker.left, target.shown);
        send(taker, queue.asInEngine() ? shares + rest : shares);
        if (!queue.asInEngine() && rest > 0) {
            engine.tradeOutOfTurn(target, rest);
        }
        return true;
    }

    /**
     * Plays a trade that no displayed order had a part in. Outside an auction no trade passes a better price, so own
     * orders that have one are filled, on whichever side. At the same price a displayed order ranks before a hidden one.
     */
    void tradeHidden(Message trade) {
        long left = trade.size();
        for (Side side : List.of(trade.side(), trade.side().opposite())) {
            if (left > 0 && listener.ownReaches(side, trade.price())) {
                boolean hiddenHere = trade.kind() == Kind.EXECUTE_HIDDEN
                        ? side == trade.side()
                        : trade.kind() != Kind.TRADE_WITHOUT_FILL;
                Ranking queue = queues.downTo(side, trade.price());
                Taker taker = new Taker(side, trade.price(), false, left);
                findAhead(taker, queue, trade.price(), null, own -> hiddenHere && isDisplayed(own));
                send(taker, fillFront(taker, queue));
                left = taker.left;
            }
        }
    }

    /** Gives the blocked takers the own orders that an execution has brought to the front. */
    void retryBlocked(Side side) {
        if (blocked.isEmpty()) {
            return;
        }
        for (Taker taker : blocked) {
            if (taker.restingSide == side && taker.left > 0 && !taker.ahead.isEmpty()) {
                List<BookEntry> front = engine.rankedUntil(side, entry -> true);
                if (front.isEmpty() || !ReplayEngine.isOwn(front.get(0).orderId())) {
                    return;
                }
                send(taker, fillFront(taker, queues.downTo(side, taker.price)));
            }
        }
    }

    void endInstant() {
        if (!blocked.isEmpty()) {
            blocked.clear();
        }
    }

    /** Notes the own shares that rank before the target, and returns whether no recorded shares do. */
    private boolean findAhead(
            Taker taker, Ranking queue, Price rankedAt, @Nullable RecordedOrder target, Predicate<BookEntry> winsTie) {
        boolean front = true;
        boolean anyBlocked = false;
        boolean found = false;
        for (BookEntry entry : queue.entries()) {
            if (ReplayEngine.isOwn(entry.orderId())) {
                if (!entry.workingPrice().equals(rankedAt) || winsTie.test(entry)) {
                    taker.ahead.merge(entry.orderId(), entry.size(), Long::sum);
                    anyBlocked |= !front;
                }
            } else if (target != null && target.isInEngine() && target.engineId == entry.orderId()) {
                found = true;
                break;
            } else {
                front = false;
            }
        }
        if (anyBlocked) {
            blocked.add(taker);
        }
        return found && front;
    }

    /**
     * At the target's own price, an own order that comes before it in the queue ranks before it. An order whose place is
     * not known is taken to be the older, save in an auction, where a crossed book keeps most orders out of the engine.
     */
    private boolean ranksBefore(BookEntry own, @Nullable RecordedOrder target, boolean inAuction) {
        return target != null
                && (target.isInEngine()
                        || (inAuction && isDisplayed(own) && listener.ownPlacedAt(own.orderId()) < target.since));
    }

    /** Takes from the taker what the own orders at the very front can have of it, and returns that. */
    private long fillFront(Taker taker, Ranking queue) {
        long shares = 0;
        for (BookEntry entry : queue.entries()) {
            if (!ReplayEngine.isOwn(entry.orderId())) {
                break;
            }
            long fill = min(taker.left, min(entry.size(), taker.ahead.getOrDefault(entry.orderId(), 0L)));
            if (fill > 0 && taker.left >= minimum(entry)) {
                taker.ahead.merge(entry.orderId(), -fill, (before, less) -> before + less == 0 ? null : before + less);
                taker.left -= fill;
                shares += fill;
            }
        }
        return shares;
    }

    private void send(Taker taker, long shares) {
        send(taker.restingSide, shares, taker.price, taker.inAuction);
    }

    private void send(Side restingSide, long shares, Price price, boolean inAuction) {
        if (shares > 0) {
            engine.take(restingSide.opposite(), shares, price, inAuction);
        }
    }

    private long minimum(BookEntry own) {
        OrderView order = engine.order(own.orderId()).orElseThrow();
        return min(order.open(), order.instructions().minimumQuantity().orElse(1L));
    }

    private static boolean isDisplayed(BookEntry entry) {
        return entry.kind() == BookEntry.Kind.DISPLAYED;
    }
}
