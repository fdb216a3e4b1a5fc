package org.nacre.bench;

import com.paritytrading.parity.match.OrderBook;
import com.paritytrading.parity.match.OrderBookListener;
import com.paritytrading.parity.match.Side;

/** Parity's book. It has no IOC and no price change, so those are an order and a cancel. */
final class ParityContestant extends Contestant implements OrderBookListener {
    private final Flow.Step[] steps;
    private OrderBook book = new OrderBook(this);
    private boolean rested;

    ParityContestant(Flow flow) {
        steps = flow.compactSteps();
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
            Flow.Step step = steps[i];
            Flow.Kind kind = step.kind();
            if (kind == Flow.Kind.CANCEL || kind == Flow.Kind.REDUCE) {
                book.cancel(step.id(), step.size());
                continue;
            }
            if (kind == Flow.Kind.MOVE) {
                book.cancel(step.id(), 0);
            }
            rested = false;
            book.enter(step.id(), step.buy() ? Side.BUY : Side.SELL, step.cents(), step.size());
            if (kind == Flow.Kind.IOC && rested) {
                book.cancel(step.id(), 0);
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
    public void cancel(long id, long cancelled, long left) {}
}
