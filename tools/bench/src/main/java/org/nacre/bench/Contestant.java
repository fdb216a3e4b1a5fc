package org.nacre.bench;

/** An engine with a {@link Flow} made ready in its own form. Each has its own loop, so that no call is shared. */
abstract class Contestant {
    private long fills;

    abstract String name();

    /** Starts again from an empty book. */
    final void restart() {
        fills = 0;
        newBook();
    }

    /** A digest of every fill since the restart, in order. */
    final long fills() {
        return fills;
    }

    final void fill(long buyId, long sellId, long cents, long size) {
        fills = (((fills * 31 + buyId) * 31 + sellId) * 31 + cents) * 31 + size;
    }

    abstract void newBook();

    abstract void run(int from, int to);
}
