package org.nacre.model;

/** The side of an order or a quote. */
public enum Side {
    /** A buy, or the bid. */
    BUY,
    /** A sell, or the offer. */
    SELL;

    /** Returns the side that this one trades with. */
    public Side opposite() {
        return this == BUY ? SELL : BUY;
    }
}
