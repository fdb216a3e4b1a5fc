package org.nacre.book.internal;

/** Puts orders in time order (Rule 2616). A timestamp is a count, not a time of day, so no two are equal. */
public final class Timestamps {
    private long last;

    public long next() {
        return ++last;
    }

    public long last() {
        return last;
    }

    public void continueFrom(long saved) {
        last = saved;
    }
}
