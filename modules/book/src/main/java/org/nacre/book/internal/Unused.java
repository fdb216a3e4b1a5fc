package org.nacre.book.internal;

import static java.lang.Math.max;

import java.util.Arrays;

/** A small stack of objects that wait to be used again. It takes no room until it is given one. */
final class Unused<T> {
    private static final int MOST = 256;
    private static final Object[] NONE = {};

    private Object[] items = NONE;
    private int count;

    boolean isEmpty() {
        return count == 0;
    }

    @SuppressWarnings("unchecked") // Only keep() puts objects in.
    T pop() {
        return (T) items[--count];
    }

    /** Keeps an object, unless there are enough. */
    void keep(T item) {
        if (count == items.length) {
            if (count == MOST) {
                return;
            }
            items = Arrays.copyOf(items, max(1, 2 * count));
        }
        items[count++] = item;
    }
}
