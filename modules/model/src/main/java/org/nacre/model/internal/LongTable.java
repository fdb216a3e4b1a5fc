package org.nacre.model.internal;

import static java.lang.Math.max;
import static java.util.Objects.requireNonNull;

import com.google.common.math.IntMath;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A hash table by {@code long} whose entries are the values themselves, so that it neither boxes nor allocates. A key's
 * bucket follows from its remainder by a prime, so evenly spaced keys, as ids and ticks are, do not collide.
 */
public final class LongTable<E extends LongTable.Entry> {
    /** What the table holds. An entry is in one table at most. */
    public abstract static class Entry {
        /** It may change only while the entry is in no table. */
        public long key;

        private @Nullable Entry next;

        protected Entry(long key) {
            this.key = key;
        }
    }

    /** Never written: the first entry makes a table grow. */
    private static final Entry[] EMPTY = new Entry[1];

    private @Nullable Entry[] buckets = EMPTY;
    private int size;

    /** 2^64 over the prime. That is below the number of buckets, and far from a power of two, for keys made of bit fields. */
    private long reciprocal;

    private int shift;

    public int size() {
        return size;
    }

    @SuppressWarnings("unchecked") // Only add() puts entries in.
    public @Nullable E get(long key) {
        Entry entry = buckets[bucketOf(key)];
        while (entry != null && entry.key != key) {
            entry = entry.next;
        }
        return (E) entry;
    }

    /** Adds an entry whose key is not in the table. */
    public void add(E entry) {
        if (++size > buckets.length >> 2) {
            grow();
        }
        link(entry);
    }

    /** Removes an entry that is in the table. */
    public void remove(Entry entry) {
        int bucket = bucketOf(entry.key);
        Entry before = requireNonNull(buckets[bucket]);
        if (before == entry) {
            buckets[bucket] = entry.next;
        } else {
            while (before.next != entry) {
                before = requireNonNull(before.next);
            }
            before.next = entry.next;
        }
        size--;
    }

    /** Visits every entry, in no useful order. */
    @SuppressWarnings("unchecked")
    public void forEach(Consumer<? super E> action) {
        for (Entry first : buckets) {
            for (Entry entry = first; entry != null; entry = entry.next) {
                action.accept((E) entry);
            }
        }
    }

    /** The product is the fractional part of the key over the prime, which spares a division. */
    private int bucketOf(long key) {
        return (int) ((key * reciprocal) >>> shift);
    }

    private void link(Entry entry) {
        int bucket = bucketOf(entry.key);
        if (entry.next
                != buckets[bucket]) { // Mostly both are null, and a write costs the collector more than this test.

            entry.next = buckets[bucket];
        }
        buckets[bucket] = entry;
    }

    private void grow() {
        @Nullable Entry[] old = buckets;
        buckets = new Entry[max(8, old.length * 2)];
        int prime = (int) (buckets.length * 809L / 1000 - 1) | 1;
        while (!IntMath.isPrime(prime)) {
            prime -= 2;
        }
        reciprocal = Long.divideUnsigned(-1L, prime) | 1;
        shift = Long.numberOfLeadingZeros(buckets.length - 1);
        for (Entry first : old) {
            Entry entry = first;
            while (entry != null) {
                Entry next = entry.next;
                link(entry);
                entry = next;
            }
        }
    }
}
