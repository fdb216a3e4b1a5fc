package org.nacre.replay.internal.book;

import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.BookEntry;
import org.nacre.replay.flow.Message;
import org.nacre.replay.flow.Shares;
import org.nacre.replay.internal.book.RecordedOrder.Place;
import org.nacre.replay.internal.book.Tally.Count;

/** The orders that the recording has open, and the place of each: in the engine, aside, or out of view. */
final class RecordedOrders {
    /** What to make of an order that locks or crosses the book. */
    enum Crossing {
        /** It takes the user's orders, and waits aside for recorded ones to leave. */
        WAITS,
        /**
         * It takes the user's orders, and the recorded ones are dropped. No venue in continuous trading rests an order
         * that crosses its book, so in a file of only the best levels they must have left while out of sight.
         */
        DROPS_STALE,
        /** It is a correction and no new order, so it takes nothing and waits aside for all to leave. */
        NEVER_TRADES
    }

    boolean halted;

    private final ReplayEngine engine;
    private final Clock clock;
    private final Tally tally;
    private final BookListener listener;
    private final LongMap<RecordedOrder> byId = new LongMap<>();
    private final BothSides<RecordedSide> sides = new BothSides<>(RecordedSide::new);
    private int count;
    private boolean anyWaiting;

    /** The objects of orders that have left, chained by {@link RecordedOrder#older}. */
    private @Nullable RecordedOrder spare;

    RecordedOrders(ReplayEngine engine, Clock clock, Tally tally, BookListener listener) {
        this.engine = engine;
        this.clock = clock;
        this.tally = tally;
        this.listener = listener;
    }

    int count() {
        return count;
    }

    RecordedSide side(Side side) {
        return sides.of(side);
    }

    @Nullable
    RecordedOrder named(long id) {
        return byId.get(id);
    }

    /**
     * Adds an order whose id is not open, at the back of its price.
     *
     * @param taken the shares that the user's orders took of it before it moved here
     */
    void add(Message message, long since, long taken, Crossing crossing) {
        RecordedOrder order = create(true, message.id(), message.side(), message.price(), message.size(), since);
        byId.put(order.id, order);
        order.taken = min(taken, order.size);
        place(order, crossing);
    }

    /** Adds shares that a book file shows and no message added, as one order at the back of their price. */
    void addUnnamed(Side side, Price price, long shares, long since) {
        // A level's total may be more than one order can have.
        for (long left = shares; left > 0; left -= Message.MAX_SHARES) {
            place(create(false, 0, side, price, min(left, Message.MAX_SHARES), since), Crossing.NEVER_TRADES);
        }
    }

    /** Takes shares off an order's recorded size. With its last shares the order leaves. */
    void reduce(RecordedOrder order, long shares) {
        long gone = min(shares, order.size);
        if (gone == 0) {
            return;
        }
        order.size -= gone;
        order.taken = min(order.taken, order.size);
        side(order.level.side).subtract(order.level, gone);
        showAtMost(order, order.size - order.taken);
        if (order.size == 0) {
            count--;
            order.level.unlink(order);
            if (order.named) {
                byId.remove(order.id);
            }
            order.older = spare;
            spare = order;
        }
    }

    void remove(RecordedOrder order) {
        reduce(order, order.size);
    }

    /** Takes an order out of the replay's book, and keeps it for when its price is in view again. */
    void withdraw(RecordedOrder order) {
        showAtMost(order, 0);
        order.place = Place.UNSEEN;
    }

    /** Puts an order that has no place in the engine, or aside if the engine cannot hold it. */
    void place(RecordedOrder order, Crossing crossing) {
        if (order.size == order.taken) {
            order.place = Place.ENGINE;
        } else if (!order.level.onTick) {
            tally.add(Count.OFF_TICK);
            holdAside(order);
        } else if (mayCross(order, crossing) && stillCrosses(order, crossing)) {
            tally.add(Count.CROSSING);
            holdAside(order);
            Aside aside = side(order.level.side).aside;
            (crossing == Crossing.NEVER_TRADES ? aside.corrections : aside.takers).add(order);
            anyWaiting = true;
        } else {
            enter(order);
        }
    }

    /** Enters the orders that were held aside for crossing the book and no longer do. */
    void releaseUncrossed() {
        if (engine.hasEvicted()) {
            engine.takeEvicted().stream()
                    .filter(order -> order.size > 0 && order.place == Place.UNSEEN && !order.level.outOfView)
                    .forEach(order -> place(order, Crossing.NEVER_TRADES));
        }
        if (anyWaiting) {
            anyWaiting = false;
            for (Side side : Side.values()) {
                release(side, side(side).aside.takers, Crossing.WAITS);
                release(side, side(side).aside.corrections, Crossing.NEVER_TRADES);
            }
        }
    }

    private RecordedOrder create(boolean named, long id, Side side, Price price, long size, long since) {
        RecordedLevel level = side(side).add(price, size);
        RecordedOrder order = spare == null ? new RecordedOrder(level) : spare;
        spare = order.older;
        order.named = named;
        order.id = id;
        order.level = level;
        order.size = size;
        order.since = since;
        order.place = Place.UNSEEN;
        level.append(order);
        count++;
        return order;
    }

    private void enter(RecordedOrder order) {
        order.place = Place.ENGINE;
        order.late = order.since < clock.now();
        engine.enter(order, order.size - order.taken);
    }

    private void holdAside(RecordedOrder order) {
        order.place = Place.ASIDE;
        showAside(order, order.size - order.taken);
    }

    private void showAtMost(RecordedOrder order, long shares) {
        if (shares < order.shown && order.place == Place.ASIDE) {
            showAside(order, shares);
        } else if (shares < order.shown) {
            engine.shrink(order, shares);
        }
    }

    private void showAside(RecordedOrder order, long shares) {
        Aside aside = side(order.level.side).aside;
        aside.depth.add(order.level.price, shares - order.shown);
        listener.shown(order.level.side, order.level.price, shares - order.shown);
        order.shown = shares;
        if (shares == 0) {
            aside.stopWaiting(order);
        }
    }

    private void release(Side side, Aside.Waiting waiting, Crossing crossing) {
        if (!waiting.isEmpty()) {
            BookEntry contra = barrier(side.opposite(), crossing);
            for (RecordedOrder order : waiting.clearOf(contra == null ? null : contra.workingPrice())) {
                showAside(order, 0);
                enter(order);
            }
            anyWaiting |= !waiting.isEmpty();
        }
    }

    /** The quick test, which spares almost every order a look at the engine's book. */
    private boolean mayCross(RecordedOrder order, Crossing crossing) {
        Side other = order.level.side.opposite();
        RecordedLevel contra = side(other).best();
        return (contra != null && order.level.rank + contra.rank >= 0)
                || (avoidsOwn(crossing) && listener.ownReaches(other, order.level.price));
    }

    private boolean stillCrosses(RecordedOrder order, Crossing crossing) {
        Side side = order.level.side;
        while (true) {
            BookEntry contra = barrier(side.opposite(), crossing);
            if (contra == null || order.level.rank < Shares.rank(side, contra.workingPrice())) {
                return false;
            } else if (crossing != Crossing.DROPS_STALE || halted) {
                return true;
            }
            tally.add(Count.STALE);
            remove(requireNonNull(engine.recorded(contra.orderId())));
        }
    }

    /** Returns a side's best entry that a recorded order must not take. */
    private @Nullable BookEntry barrier(Side side, Crossing crossing) {
        Predicate<BookEntry> barred = entry -> avoidsOwn(crossing) || !ReplayEngine.isOwn(entry.orderId());
        BookEntry last = Iterables.getLast(engine.rankedUntil(side, barred), null);
        return last != null && barred.test(last) ? last : null;
    }

    private boolean avoidsOwn(Crossing crossing) {
        return halted || crossing == Crossing.NEVER_TRADES;
    }
}
