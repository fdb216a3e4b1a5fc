package org.nacre.replay;

import static java.lang.Math.max;
import static java.lang.Math.min;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.BookEntry;
import org.nacre.replay.flow.Message;

/** Keeps the engine's book as the recording says it is. Where the two disagree, the recording wins and it is counted. */
final class RecordedBook {
    static final int MAX_ORDERS = 2_000_000;

    private final Venue venue;
    private final Tally tally;
    private final boolean windowed;
    private final Consumer<Level> onChange;
    private final Map<Long, RecordedOrder> byId = new LinkedHashMap<>();
    private final Map<Level, RecordedOrder> seeded = new LinkedHashMap<>();
    private final Aside bidsAside = new Aside(Side.BUY);
    private final Aside offersAside = new Aside(Side.SELL);
    private boolean halted;

    /**
     * @param windowed whether orders can leave the recorded book with no row
     * @param onChange told of each level whose queue may have changed
     */
    RecordedBook(Venue venue, Tally tally, boolean windowed, Consumer<Level> onChange) {
        this.venue = venue;
        this.tally = tally;
        this.windowed = windowed;
        this.onChange = onChange;
    }

    int size() {
        return byId.size();
    }

    boolean isHalted() {
        return halted;
    }

    /** Returns the best prices of a side with the shares displayed at each, those of own orders included. */
    List<Map.Entry<Price, Long>> depth(Side side, int most) {
        return aside(side).addedTo(venue.depth(side, most), most);
    }

    /** Puts in one order for all that rested at a price before the recording began. */
    void seed(Message level) {
        RecordedOrder order =
                new RecordedOrder(venue.nextId(), OptionalLong.empty(), level.side(), level.price(), level.size());
        seeded.put(new Level(level.side(), level.price()), order);
        place(order, false);
    }

    void apply(Message message) {
        switch (message.kind()) {
            case ADD -> add(message);
            case REDUCE, DELETE -> cancel(message);
            case EXECUTE -> execute(message);
            case MODIFY -> modify(message);
            case EXECUTE_HIDDEN -> {
                tally.offBook++;
                Execution.make(venue, message, null);
            }
            case PRINT -> tally.offBook++;
            case CLEAR -> clear();
            case HALT -> {
                tally.halts += halted ? 0 : 1;
                halted = true;
            }
            case RESUME -> halted = false;
        }
        releaseUncrossed();
    }

    /** Enters the orders that were held aside for crossing the book and no longer do. */
    void releaseUncrossed() {
        release(Side.BUY);
        release(Side.SELL);
    }

    private void add(Message message) {
        RecordedOrder earlier = byId.get(message.id());
        if (earlier != null) {
            tally.reusedIds++;
            remove(earlier);
        }
        if (message.size() > 0) {
            RecordedOrder order = new RecordedOrder(
                    venue.nextId(), OptionalLong.of(message.id()), message.side(), message.price(), message.size());
            byId.put(message.id(), order);
            place(order, windowed && !halted);
        }
    }

    /**
     * No venue in continuous trading rests an order that crosses its book. So where the recording is a window, what the
     * order crosses must have left while out of sight.
     */
    private void place(RecordedOrder order, boolean crossedAreStale) {
        if (!Venue.isValid(order.price)) {
            tally.offTick++;
            aside(order.side).hold(order);
            return;
        }
        for (Optional<BookEntry> crossed = crossedBy(order); crossed.isPresent(); crossed = crossedBy(order)) {
            if (!crossedAreStale) {
                tally.crossing++;
                aside(order.side).holdWhileCrossed(order);
                return;
            }
            tally.stale++;
            remove(venue.recorded(crossed.get().orderId()).orElseThrow());
        }
        enter(order);
    }

    private void enter(RecordedOrder order) {
        venue.enter(order);
        onChange.accept(new Level(order.side, order.price));
    }

    private void release(Side side) {
        if (aside(side).hasWaiting()) {
            aside(side)
                    .release(barrier(side.opposite()).map(BookEntry::workingPrice))
                    .forEach(this::enter);
        }
    }

    private Optional<BookEntry> crossedBy(RecordedOrder order) {
        return barrier(order.side.opposite())
                .filter(contra -> Level.bestFirst(order.side).compare(order.price, contra.workingPrice()) <= 0);
    }

    /** Returns a side's best entry that a recorded order must not take: a recorded one, and in a halt any. */
    private Optional<BookEntry> barrier(Side side) {
        Predicate<BookEntry> barred = entry -> halted || !Venue.isOwn(entry.orderId());
        return Optional.ofNullable(Iterables.getLast(venue.rankedUntil(side, barred), null))
                .filter(barred);
    }

    private void cancel(Message message) {
        RecordedOrder order = find(message);
        if (order != null) {
            boolean whole = message.kind() == Message.Kind.DELETE && order.id.isPresent();
            long shares = whole ? order.size : message.size();
            reduce(order, shares, order.open - shares);
        }
    }

    private void execute(Message message) {
        RecordedOrder order = find(message);
        long open = order == null ? 0 : order.open;
        if (Execution.make(venue, message, order)) {
            tally.inPriority++;
        } else if (order != null && open == 0 && !order.aside) {
            tally.alreadyTaken++;
        } else {
            tally.outOfPriority++;
        }
        if (order != null) {
            reduce(order, message.size(), open - message.size());
        }
    }

    private void modify(Message message) {
        RecordedOrder order = byId.get(message.id());
        if (order == null) {
            tally.unknown++;
            add(message);
        } else if (message.keepsPlaceOf(order.side, order.price, order.size)) {
            long shares = order.size - message.size();
            reduce(order, shares, order.open - shares);
        } else {
            remove(order);
            add(message);
        }
    }

    private void clear() {
        tally.clears++;
        ImmutableList.copyOf(Iterables.concat(seeded.values(), byId.values())).forEach(this::remove);
    }

    /** Finds the order that a message names, or else the seed's total at its price, of which it may be a part. */
    private @Nullable RecordedOrder find(Message message) {
        RecordedOrder order = byId.get(message.id());
        if (order != null) {
            return order;
        }
        tally.unknown++;
        return seeded.get(new Level(message.side(), message.price()));
    }

    private void remove(RecordedOrder order) {
        reduce(order, order.size, 0);
    }

    /** Takes shares off the recorded size, and leaves at most {@code open} in the engine. */
    private void reduce(RecordedOrder order, long shares, long open) {
        long gone = min(shares, order.size);
        if (order.aside) {
            aside(order.side).reduce(order, gone);
        }
        order.size -= gone;
        Level level = new Level(order.side, order.price);
        if (order.size == 0) {
            order.id.ifPresentOrElse(byId::remove, () -> seeded.remove(level));
        }
        venue.shrink(order, max(0, open));
        onChange.accept(level);
    }

    private Aside aside(Side side) {
        return side == Side.BUY ? bidsAside : offersAside;
    }
}
