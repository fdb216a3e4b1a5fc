package org.nacre.model.feed;

/** One message of the public feed. */
public abstract class FeedMessage {
    /** For the exchange's own use. */
    protected FeedMessage() {}

    /** Returns its number in the feed, over all symbols: from 1, with no gaps. */
    public abstract long sequence();

    /** Returns the symbol. */
    public abstract String symbol();

    abstract String what();

    @Override
    public final String toString() {
        return sequence() + " " + symbol() + " " + what();
    }
}
