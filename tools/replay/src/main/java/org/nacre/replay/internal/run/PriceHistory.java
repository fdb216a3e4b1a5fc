package org.nacre.replay.internal.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best bid and offer over a run, for a chart. It keeps the first quote and the last of each span of time, and doubles
 * the span whenever it is full, so that its size does not depend on the recording's.
 */
public final class PriceHistory {
    private static final int MAX_POINTS = 8_000;

    private final long[] times = new long[MAX_POINTS];
    private final long[] bids = new long[MAX_POINTS];
    private final long[] offers = new long[MAX_POINTS];
    private int size;
    private int spanBits;

    /**
     * A quote, from a time on.
     *
     * @param time by the replay's clock
     * @param bid in millionths of a dollar
     * @param offer in millionths of a dollar
     */
    public record Point(long time, long bid, long offer) {
        /** Returns the exact dollars halfway between. */
        public BigDecimal midpoint() {
            return Account.dollars(BigDecimal.valueOf((bid + offer) * 5, 7));
        }
    }

    PriceHistory() {}

    void add(Point point) {
        put(point.time(), point.bid(), point.offer());
        while (size == MAX_POINTS) {
            spanBits++;
            size = 0;
            for (int i = 0; i < MAX_POINTS; i++) {
                put(times[i], bids[i], offers[i]);
            }
        }
    }

    List<Point> points() {
        return IntStream.range(0, size)
                .mapToObj(i -> new Point(times[i], bids[i], offers[i]))
                .toList();
    }

    private void put(long time, long bid, long offer) {
        int at = size > 1 && times[size - 1] >> spanBits == time >> spanBits ? size - 1 : size++;
        times[at] = time;
        bids[at] = bid;
        offers[at] = offer;
    }
}
