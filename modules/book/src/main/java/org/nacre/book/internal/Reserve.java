package org.nacre.book.internal;

/** The hidden piece of a reserve order. */
final class Reserve extends Piece {
    private final BookOrder order;

    Reserve(BookOrder order) {
        this.order = order;
    }

    @Override
    BookOrder order() {
        return order;
    }
}
