package org.nacre.book.internal;

import static java.lang.Math.max;

import com.google.common.math.IntMath;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The resting orders of all books, by id. It is a hash table whose entries are the orders themselves, so it neither boxes
 * nor allocates. An id's bucket follows from its remainder by a prime, so ids that are evenly spaced do not collide.
 */
public final class RestingOrders {
    /** Ids are the members' to choose, and can be chosen to collide. Past this length, a chain spills into a tree. */
    private static final int LONGEST_CHAIN = 8;

    private final TreeMap<Long, BookOrder> spilled = new TreeMap<>();
    private @Nullable BookOrder[] buckets = new BookOrder[1];
    private int size;

    /** 2^64 over the prime. That is below the number of buckets, and far from a power of two, for ids made of bit fields. */
    private long reciprocal;

    private int shift;

    public @Nullable BookOrder find(long id) {
        for (BookOrder order = buckets[bucketOf(id)]; order != null; order = order.nextInBucket()) {
            if (order.id() == id) {
                return order;
            }
        }
        return spilled.isEmpty() ? null : spilled.get(id);
    }

    void add(BookOrder order) {
        if (++size > buckets.length >> 2) {
            grow();
        }
        link(order);
    }

    void remove(BookOrder order) {
        size--;
        int bucket = bucketOf(order.id());
        BookOrder before = buckets[bucket];
        if (before == order) {
            buckets[bucket] = order.nextInBucket();
            return;
        }
        while (before != null && before.nextInBucket() != order) {
            before = before.nextInBucket();
        }
        if (before == null) {
            spilled.remove(order.id());
        } else {
            before.chainTo(order.nextInBucket());
        }
    }

    /** The product is the fractional part of the id over the prime, which spares a division. */
    private int bucketOf(long id) {
        return (int) ((id * reciprocal) >>> shift);
    }

    private void link(BookOrder order) {
        int bucket = bucketOf(order.id());
        int length = 0;
        for (BookOrder each = buckets[bucket]; each != null; each = each.nextInBucket()) {
            length++;
        }
        if (length == LONGEST_CHAIN) {
            spilled.put(order.id(), order);
        } else {
            order.chainTo(buckets[bucket]);
            buckets[bucket] = order;
        }
    }

    private void grow() {
        @Nullable BookOrder[] old = buckets;
        buckets = new BookOrder[max(8, old.length * 2)];
        int prime = (int) (buckets.length * 809L / 1000 - 1) | 1;
        while (!IntMath.isPrime(prime)) {
            prime -= 2;
        }
        reciprocal = Long.divideUnsigned(-1L, prime) | 1;
        shift = Long.numberOfLeadingZeros(buckets.length - 1);
        for (BookOrder first : old) {
            BookOrder order = first;
            while (order != null) {
                BookOrder next = order.nextInBucket();
                link(order);
                order = next;
            }
        }
    }
}
