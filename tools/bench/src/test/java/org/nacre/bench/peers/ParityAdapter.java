package org.nacre.bench.peers;

import com.paritytrading.parity.match.OrderBook;
import com.paritytrading.parity.match.OrderBookListener;
import java.util.HashSet;
import java.util.Set;
import org.nacre.model.Price;
import org.nacre.model.command.NewOrder;
import org.nacre.testkit.book.BookAdapter;
import org.nacre.testkit.book.BookFeature;

/** Parity's book, which has limit orders, cancels and reductions, and cannot tell its depth. */
final class ParityAdapter implements BookAdapter, OrderBookListener {
    private final OrderBook book = new OrderBook(this);
    private final boolean cancelsFilledOrders;
    private final Set<Long> filled = new HashSet<>();
    private Trades told;

    /** @param cancelsFilledOrders whether a cancel that comes after the last fill is passed on to the book */
    ParityAdapter(boolean cancelsFilledOrders) {
        this.cancelsFilledOrders = cancelsFilledOrders;
    }

    @Override
    public Set<BookFeature> features() {
        return Set.of(BookFeature.REDUCE, BookFeature.SUB_DOLLAR);
    }

    @Override
    public void submit(NewOrder order, Trades trades) {
        told = trades;
        book.enter(
                order.id(),
                com.paritytrading.parity.match.Side.valueOf(order.side().name()),
                order.price().orElseThrow().micros(),
                order.quantity());
    }

    @Override
    public void cancel(long id, Trades trades) {
        if (cancelsFilledOrders || !filled.contains(id)) {
            book.cancel(id, 0);
        }
    }

    @Override
    public void reduce(long id, long open, Trades trades) {
        book.cancel(id, open);
    }

    @Override
    public void match(
            long resting, long incoming, com.paritytrading.parity.match.Side side, long price, long size, long left) {
        if (left == 0) {
            filled.add(resting);
        }
        boolean buy = side == com.paritytrading.parity.match.Side.BUY;
        told.trade(buy ? incoming : resting, buy ? resting : incoming, size, Price.ofMicros(price));
    }

    @Override
    public void add(long id, com.paritytrading.parity.match.Side side, long price, long size) {}

    @Override
    public void cancel(long id, long cancelled, long left) {}
}
