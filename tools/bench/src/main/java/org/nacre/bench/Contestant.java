package org.nacre.bench;

/** An engine that plays a {@link Flow}. Each builds its own commands, in a loop of its own so that no call is shared. */
abstract class Contestant {
    final Flow flow;
    private long fills;

    Contestant(Flow flow) {
        this.flow = flow;
    }

    abstract String name();

    /** Starts again from an empty book. */
    final void restart() {
        fills = 0;
        newBook();
    }

    /** Plays the whole flow alone, and returns the commands a second. */
    final double rate() {
        restart();
        return flow.length * 1e9 / Turns.nanos(() -> run(0, flow.length));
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
