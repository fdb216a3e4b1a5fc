package org.nacre.replay.internal.book;

import org.jspecify.annotations.Nullable;

/**
 * A hash table with {@code long} keys, in two arrays. Every row looks up an order and a price, and with {@code HashMap}
 * and its boxed keys that took a quarter of a replay's time.
 *
 * @param <V> the kind of value
 */
final class LongMap<V> {
    private static final int FIRST_BITS = 6;

    private long[] keys = new long[1 << FIRST_BITS];
    private @Nullable Object[] values = new Object[keys.length];
    private int bits = FIRST_BITS;
    private int size;

    int size() {
        return size;
    }

    @SuppressWarnings("unchecked") // Only put stores a value.
    @Nullable
    V get(long key) {
        return (V) values[slotOf(key)];
    }

    /** Adds a key that is not there. */
    void put(long key, V value) {
        if (++size > keys.length / 4) {
            grow();
        }
        store(key, value);
    }

    /** Removes a key that is there, and moves back the keys that had to pass over it. */
    void remove(long key) {
        int mask = keys.length - 1;
        int hole = slotOf(key);
        for (int next = (hole + 1) & mask; values[next] != null; next = (next + 1) & mask) {
            if (((next - home(keys[next])) & mask) >= ((next - hole) & mask)) {
                keys[hole] = keys[next];
                values[hole] = values[next];
                hole = next;
            }
        }
        values[hole] = null;
        size--;
    }

    /** Returns the slot that has a key, or the empty one where it belongs. */
    private int slotOf(long key) {
        int slot = home(key);
        while (values[slot] != null && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private int home(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
    }

    private void store(long key, Object value) {
        int slot = slotOf(key);
        keys[slot] = key;
        values[slot] = value;
    }

    private void grow() {
        long[] oldKeys = keys;
        @Nullable Object[] oldValues = values;
        keys = new long[1 << ++bits];
        values = new Object[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            Object value = oldValues[i];
            if (value != null) {
                store(oldKeys[i], value);
            }
        }
    }
}
