package org.nacre.book.internal;

import org.nacre.model.internal.Keys;

/** The hidden piece of a reserve order. It is in no ledger: its {@link #order} accounts for its shares. */
final class Reserve extends Piece {
    private final BookOrder order;

    Reserve(BookOrder order, int size) {
        super(order.id(), order.listing, order.side, order.instructions, order.account);
        this.order = order;
        this.size = size;
    }

    @Override
    BookOrder order() {
        return order;
    }

    @Override
    public long working() {
        return order.working();
    }

    @Override
    public long display() {
        return Keys.NONE;
    }

    @Override
    public int shown() {
        return 0;
    }
}
