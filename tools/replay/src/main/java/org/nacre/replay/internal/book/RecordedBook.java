package org.nacre.replay.internal.book;

import static java.lang.Math.min;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.BookEntry;
import org.nacre.model.view.PriceLevel;
import org.nacre.replay.flow.Message;
import org.nacre.replay.flow.Message.Kind;
import org.nacre.replay.flow.Recording;
import org.nacre.replay.flow.Row;
import org.nacre.replay.flow.Shares;
import org.nacre.replay.internal.book.RecordedOrders.Crossing;
import org.nacre.replay.internal.book.Tally.Count;

/** Keeps the engine's book as the recording says it is. Where the two disagree, the recording wins and it is counted. */
public final class RecordedBook {
    private static final int MAX_ORDERS = 2_000_000;

    private final Recording recording;
    private final ReplayEngine engine;
    private final Clock clock;
    private final Tally tally;
    private final BookListener listener;
    private final RecordedOrders orders;
    private final Queues queues;
    private final Executions executions;
    private final Crossing crossing;
    private @Nullable BookFile bookFile;
    private @Nullable Snapshot snapshot;

    /** The message before this one, if it removed an order at this instant, and what own orders had taken of that. */
    private @Nullable Message justLeft;

    private long takenOfJustLeft;

    /** Starts with an empty book. */
    public RecordedBook(Recording recording, ReplayEngine engine, Clock clock, Tally tally, BookListener listener) {
        this.recording = recording;
        this.engine = engine;
        this.clock = clock;
        this.tally = tally;
        this.listener = listener;
        orders = new RecordedOrders(engine, clock, tally, listener);
        queues = new Queues(engine, listener);
        executions = new Executions(engine, queues, listener);
        crossing = recording.isWindowed() ? Crossing.DROPS_STALE : Crossing.WAITS;
    }

    /** Starts from the book that a vendor's file shows, and follows that file if it has a row for each message. */
    public void startFrom(BookFile file, Row first) {
        file.seed(orders, first, recording.isWindowed());
        bookFile = file;
    }

    /** Plays a row. The one after it tells whether a snapshot or an instant ends here. */
    public void play(Row row, @Nullable Row next) {
        if (bookFile != null) {
            bookFile.before(row, orders, clock.now());
        }
        Message message = row.message();
        if (message != null) {
            apply(message, row);
        }
        Message then = row.then();
        if (then != null) {
            apply(then, row);
        }
        if (snapshot != null && !snapshot.includes(next)) {
            snapshot.apply();
            snapshot = null;
        }
        if (bookFile != null) {
            tally.add(Count.CORRECTIONS, bookFile.after(row, orders));
        }
        orders.releaseUncrossed();
        if (next == null || next.time() != row.time()) {
            executions.endInstant();
            justLeft = null;
        }
        if (orders.count() > MAX_ORDERS || (snapshot != null && snapshot.size() > MAX_ORDERS)) {
            throw recording.error("the book has more than 2,000,000 resting orders");
        }
    }

    /** Enters the recorded orders that an own order has stopped from crossing the book, by trading or by leaving. */
    public void releaseUncrossed() {
        orders.releaseUncrossed();
    }

    /** Returns whether the recording is in a halt. */
    public boolean isHalted() {
        return orders.halted;
    }

    /** Returns the best prices of a side with the shares displayed at each, those of own orders included. */
    public List<PriceLevel> depth(Side side, int most) {
        return orders.side(side).aside.depth.with(engine.depth(side, most), most);
    }

    /** As {@link #depth}, but in the middle of a snapshot only as much as its rows have restated. */
    public List<PriceLevel> depthAfterRow(Side side, int most) {
        return snapshot == null ? depth(side, most) : snapshot.depth(side, most);
    }

    /** Returns whether a recorded price has come or gone since this was last asked. */
    public boolean pricesChanged() {
        RecordedSide bids = orders.side(Side.BUY);
        RecordedSide offers = orders.side(Side.SELL);
        boolean changed = bids.levelsChanged || offers.levelsChanged;
        bids.levelsChanged = false;
        offers.levelsChanged = false;
        return changed;
    }

    /** Returns a side's best price as recorded, as though the user's orders had never been there. */
    public @Nullable Price recordedBest(Side side) {
        RecordedLevel best = orders.side(side).best();
        return best == null ? null : best.price;
    }

    /** Returns a side's quote as recorded: the best price at which the shares there or better make a round lot. */
    public @Nullable Shares recordedQuote(Side side, long roundLot) {
        return orders.halted ? null : orders.side(side).firstWith(roundLot);
    }

    /** Returns a side's best price among the orders that the book shows and the engine cannot hold. */
    public @Nullable Price bestAside(Side side) {
        return orders.side(side).aside.depth.bestPrice();
    }

    /** Returns a side's entries at this price or a better one, in the order in which they would trade. */
    public List<BookEntry> queue(Side side, Price price) {
        return queues.downTo(side, price).entries();
    }

    /** Returns the shares that were at a price by a time, and have since gone out of the book file's view. */
    public long sharesOutOfView(Side side, Price price, long time) {
        RecordedLevel level = orders.side(side).find(price);
        return level == null || !level.outOfView
                ? 0
                : level.orders().stream()
                        .filter(order -> order.place == RecordedOrder.Place.UNSEEN && order.since <= time)
                        .mapToLong(order -> order.size - order.taken)
                        .sum();
    }

    private void apply(Message message, Row row) {
        Message left = justLeft;
        justLeft = null;
        switch (message.kind()) {
            case ADD -> add(message, row, left);
            case REDUCE, DELETE -> cancel(message);
            case MODIFY -> modify(message, row, left);
            case EXECUTE, EXECUTE_REFILLED -> execute(message, row);
            case EXECUTE_HIDDEN, EXECUTE_HIDDEN_EITHER_SIDE, TRADE_WITHOUT_FILL, TRADE_WITHOUT_SIDE, AUCTION ->
                tradeOffBook(message);
            case UNKNOWN_ORDER -> tally.add(Count.UNKNOWN);
            case CLEAR -> {
                tally.add(Count.CLEARS);
                snapshot = new Snapshot(orders, engine, row.time());
            }
            case HALT -> {
                tally.add(Count.HALTS, orders.halted ? 0 : 1);
                orders.halted = true;
            }
            case RESUME -> orders.halted = false;
        }
    }

    private void add(Message message, Row row, @Nullable Message left) {
        if (snapshot != null) {
            tally.add(Count.REUSED_IDS, snapshot.list(message, row.entered()) ? 1 : 0);
            return;
        }
        RecordedOrder earlier = orders.named(message.id());
        if (earlier == null) {
            // Nasdaq reports a replace as a cancel and, at the same instant, an add with a new id.
            enter(message, row, left != null && left.side() == message.side() ? takenOfJustLeft : 0);
        } else if (row.isSnapshot()) {
            change(earlier, message, row);
        } else {
            tally.add(Count.REUSED_IDS);
            move(earlier, message, row);
        }
    }

    private void modify(Message message, Row row, @Nullable Message left) {
        RecordedOrder order = orders.named(message.id());
        if (order == null) {
            tally.add(Count.UNKNOWN, left != null && left.id() == message.id() ? 0 : 1);
            enter(message, row, 0);
        } else {
            change(order, message, row);
        }
    }

    private void change(RecordedOrder order, Message message, Row row) {
        if (message.keepsPlaceOf(order.level.side, order.level.price, order.size)) {
            orders.reduce(order, order.size - message.size());
        } else {
            move(order, message, row);
        }
    }

    private void move(RecordedOrder order, Message message, Row row) {
        long taken = order.level.side == message.side() ? order.taken : 0;
        orders.remove(order);
        enter(message, row, taken);
    }

    private void enter(Message message, Row row, long taken) {
        if (message.size() > 0) {
            orders.add(message, row.isSnapshot() ? row.entered() : clock.now(), taken, crossing);
        }
    }

    private void cancel(Message message) {
        RecordedOrder order = orders.named(message.id());
        if (order == null) {
            tally.add(Count.UNKNOWN);
            takenOfJustLeft = reduceUnknown(message, false);
        } else {
            takenOfJustLeft = order.taken;
            orders.reduce(order, message.kind() == Kind.DELETE ? order.size : message.size());
        }
        justLeft = order == null || order.size == 0 ? message : null;
    }

    private void execute(Message message, Row row) {
        RecordedOrder named = orders.named(message.id());
        tally.add(Count.UNKNOWN, named == null ? 1 : 0);
        RecordedOrder order = named == null ? standIn(message, true) : named;
        boolean wholeTaken = order != null && order.taken == order.size;
        Price auction = auctionOf(message, order, row);
        boolean inPriority = executions.execute(message, order, auction);
        if (auction == null || row.auction() == null) {
            listener.reported(
                    message.price(),
                    message.size(),
                    auction == null ? message.side().opposite() : null);
        }
        if (message.kind() == Kind.EXECUTE_REFILLED) {
            tally.add(Count.REFILLED);
            return;
        }
        tally.add(inPriority ? Count.IN_PRIORITY : wholeTaken ? Count.ALREADY_TAKEN : Count.OUT_OF_PRIORITY);
        if (named == null) {
            reduceUnknown(message, true);
        } else {
            takenOfJustLeft = 0;
            orders.reduce(named, message.size());
            justLeft = named.size == 0 ? message : null;
        }
        executions.retryBlocked(message.side());
    }

    /** Only in an auction does a resting order get a better price than its own. */
    private static @Nullable Price auctionOf(Message message, @Nullable RecordedOrder order, Row row) {
        boolean improved = order != null
                && order.level.side == message.side()
                && Shares.rank(message.side(), message.price()) < order.level.rank;
        return row.auction() == null && improved ? message.price() : row.auction();
    }

    private void tradeOffBook(Message trade) {
        tally.add(Count.OFF_BOOK);
        tally.add(Count.WITHOUT_FILL, trade.kind() == Kind.TRADE_WITHOUT_FILL ? 1 : 0);
        if (trade.size() == 0) {
            return;
        }
        boolean sided = trade.kind() == Kind.EXECUTE_HIDDEN || trade.kind() == Kind.TRADE_WITHOUT_FILL;
        listener.reported(trade.price(), trade.size(), sided ? trade.side().opposite() : null);
        boolean auction = trade.kind() == Kind.AUCTION
                || (trade.kind() == Kind.TRADE_WITHOUT_SIDE
                        && (passes(trade.price(), Side.BUY) || passes(trade.price(), Side.SELL)));
        if (!auction && !orders.halted) {
            executions.tradeHidden(trade);
        }
    }

    /** Returns whether a trade at this price passed a better one that the recording displays, as only an auction may. */
    private boolean passes(Price price, Side side) {
        RecordedLevel best = orders.side(side).best();
        return best != null && best.rank > Shares.rank(side, price);
    }

    /**
     * Takes the shares of an order that was never added off those at its price that may have been its own, and returns
     * how many of them the user's orders had taken.
     */
    private long reduceUnknown(Message message, boolean fromFront) {
        long left = message.size();
        long taken = 0;
        for (RecordedOrder order = standIn(message, fromFront);
                order != null && left > 0;
                order = standIn(message, fromFront)) {
            long shares = min(left, order.size);
            taken += Math.max(0, order.taken - (order.size - shares));
            orders.reduce(order, shares);
            left -= shares;
        }
        return taken;
    }

    /**
     * Finds the shares that an unknown order may be a part of: those that a book file added at its price. Where the book
     * file corrects every row, a correction may have dropped the wrong order, so any at that price will do.
     */
    private @Nullable RecordedOrder standIn(Message message, boolean fromFront) {
        RecordedLevel level = orders.side(message.side()).find(message.price());
        if (level == null) {
            return null;
        }
        RecordedOrder unnamed = level.unnamed(fromFront);
        if (unnamed != null || bookFile == null || !bookFile.isInView(level)) {
            return unnamed;
        }
        return fromFront ? level.oldest : level.newest;
    }
}
