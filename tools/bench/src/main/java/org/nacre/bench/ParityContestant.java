package org.nacre.bench;

import com.paritytrading.parity.match.OrderBook;
import com.paritytrading.parity.match.OrderBookListener;
import com.paritytrading.parity.match.Side;

/** Parity's book. It has no IOC and no price change, so those are an order and a cancel. */
final class ParityContestant extends Contestant implements OrderBookListener {

    private OrderBook book = new OrderBook(this);
    private boolean rested;
    private boolean found;

    ParityContestant(Flow flow) {
        super(flow);
    }

    @Override
    String name() {
        return "parity";
    }

    @Override
    void newBook() {
        book = new OrderBook(this);
    }

    @Override
    void run(int from, int to) {
        for (int i = from; i < to; i++) {
            byte kind = flow.kind[i];
            long id = flow.id[i];
            if (kind == Flow.CANCEL || kind == Flow.REDUCE) {
                book.cancel(id, flow.size[i]);
                continue;
            }
            if (kind == Flow.MOVE || kind == Flow.REPLACE) {
                found = false;
                book.cancel(id, 0);
                if (!found) {
                    continue;
                }
            }
            rested = false;
            book.enter(id, flow.buy[i] ? Side.BUY : Side.SELL, flow.cents[i], flow.size[i]);
            if (kind == Flow.IOC && rested) {
                book.cancel(id, 0);
            }
        }
    }

    @Override
    public void match(long restingId, long incomingId, Side incomingSide, long price, long size, long left) {
        boolean buy = incomingSide == Side.BUY;
        fill(buy ? incomingId : restingId, buy ? restingId : incomingId, price, size);
    }

    @Override
    public void add(long id, Side side, long price, long size) {
        rested = true;
    }

    @Override
    public void cancel(long id, long cancelled, long left) {
        found = true;
    }
}
