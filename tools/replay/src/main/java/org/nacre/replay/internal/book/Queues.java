package org.nacre.replay.internal.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.model.Price;
import org.nacre.model.Side;
import org.nacre.model.view.BookEntry;
import org.nacre.replay.flow.Shares;

/**
 * The order in which resting shares would trade on the recorded venue. It is the engine's, with one exception. The
 * engine puts every order at the back of its price, even one that the replay enters late: when it comes back into view,
 * stops crossing the book or turns up in a snapshot. Such an order still ranks before the own orders that are newer.
 */
final class Queues {
    private final ReplayEngine engine;
    private final BookListener listener;

    /**
     * A side's best entries.
     *
     * @param asInEngine whether the engine has them in this order too
     */
    record Ranking(List<BookEntry> entries, boolean asInEngine) {}

    Queues(ReplayEngine engine, BookListener listener) {
        this.engine = engine;
        this.listener = listener;
    }

    /** Returns a side's entries at this price or a better one. */
    Ranking downTo(Side side, Price price) {
        long worst = Shares.rank(side, price);
        List<BookEntry> entries = engine.rankedUntil(side, entry -> Shares.rank(side, entry.workingPrice()) < worst);
        int count = entries.size();
        if (count > 0 && Shares.rank(side, entries.get(count - 1).workingPrice()) < worst) {
            count--;
        }
        return corrected(entries.subList(0, count));
    }

    private Ranking corrected(List<BookEntry> entries) {
        // Twice each entry's index, or for an own entry that must move back, one more than that of the order it
        // follows.
        int[] places = new int[entries.size()];
        List<Integer> late = new ArrayList<>();
        boolean moved = false;
        for (int i = entries.size() - 1; i >= 0; i--) {
            BookEntry entry = entries.get(i);
            if (!late.isEmpty() && !entries.get(late.get(0)).workingPrice().equals(entry.workingPrice())) {
                late.clear();
            }
            RecordedOrder order = engine.recorded(entry.orderId());
            places[i] = 2 * i;
            if (order != null && order.late) {
                late.add(i);
            } else if (order == null && !late.isEmpty()) {
                places[i] = behindOlder(entries, late, listener.ownPlacedAt(entry.orderId()), places[i]);
                moved |= places[i] != 2 * i;
            }
        }
        if (!moved) {
            return new Ranking(entries, true);
        }
        return new Ranking(
                IntStream.range(0, places.length)
                        .boxed()
                        .sorted(Comparator.comparingInt(i -> places[i]))
                        .map(entries::get)
                        .toList(),
                false);
    }

    private int behindOlder(List<BookEntry> entries, List<Integer> lateLastFirst, long placedAt, int otherwise) {
        for (int index : lateLastFirst) {
            RecordedOrder order = engine.recorded(entries.get(index).orderId());
            if (order != null && order.since <= placedAt) {
                return 2 * index + 1;
            }
        }
        return otherwise;
    }
}
