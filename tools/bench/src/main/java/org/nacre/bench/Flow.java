package org.nacre.bench;

import static java.lang.Math.max;

import java.util.Arrays;
import org.nacre.model.Rulebook;

/** Commands in a form that favours no engine: one primitive array for each field. Prices are in cents. */
final class Flow {
    static final byte ADD = 0;
    static final byte IOC = 1;
    static final byte CANCEL = 2;

    /** A new price. */
    static final byte MOVE = 3;

    /** Fewer shares, in the same place. */
    static final byte REDUCE = 4;

    /** A new price and a new size. The order loses its place. */
    static final byte REPLACE = 5;

    final String name;
    final Rulebook rulebook;

    /** The first commands only build the book, and are not timed. */
    int warmUp;

    int length;
    int fills;
    byte[] kind = {};
    long[] id = {};
    boolean[] buy = {};
    int[] cents = {};

    /** The shares of a new order; for any other command, those that the order has left after it. */
    int[] size = {};

    /** The shares that a {@link #REDUCE} takes off. */
    int[] reduction = {};

    /** The size plus what has traded so far, for an engine whose replace names that total. */
    int[] total = {};

    Flow(String name, Rulebook rulebook) {
        this.name = name;
        this.rulebook = rulebook;
    }

    /** Adds a command about an order, which is given as the command leaves it. */
    void append(byte action, FlowWriter.Resting order, int sharesOff) {
        if (length == kind.length) {
            resize(max(1024, 2 * length));
        }
        kind[length] = action;
        id[length] = order.id;
        buy[length] = order.buy;
        cents[length] = order.cents;
        size[length] = order.size;
        reduction[length] = sharesOff;
        total[length++] = order.filled + order.size;
    }

    int timed() {
        return length - warmUp;
    }

    private void resize(int room) {
        kind = Arrays.copyOf(kind, room);
        id = Arrays.copyOf(id, room);
        buy = Arrays.copyOf(buy, room);
        cents = Arrays.copyOf(cents, room);
        size = Arrays.copyOf(size, room);
        reduction = Arrays.copyOf(reduction, room);
        total = Arrays.copyOf(total, room);
    }
}
