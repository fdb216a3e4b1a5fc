package org.nacre.book.internal;

import static java.lang.Math.max;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A binary heap of orders, least key first, from which any node can leave at once. */
final class Heap {
    /** An order's membership of one heap at a time. */
    static final class Node {
        final BookOrder order;
        private @Nullable Heap heap;
        private int index;
        private long key;

        Node(BookOrder order) {
            this.order = order;
        }

        void leave() {
            if (heap != null) {
                heap.remove(this);
            }
        }
    }

    private static final Node[] EMPTY = {};

    private @Nullable Node[] nodes = EMPTY;
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    boolean hasKeyBelow(long bound) {
        return size > 0 && at(0).key < bound;
    }

    /** Adds a node, which leaves the heap that it was in. */
    void add(Node node, long key) {
        node.leave();
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, max(4, size * 2));
        }
        node.heap = this;
        node.key = key;
        siftUp(node, size++);
    }

    Node poll() {
        Node least = at(0);
        remove(least);
        return least;
    }

    private void remove(Node node) {
        node.heap = null;
        Node last = at(--size);
        nodes[size] = null;
        if (last != node) {
            siftUp(last, sink(last.key, node.index));
        }
    }

    /** Moves a hole down until the key belongs there or above, and returns where it ends. */
    private int sink(long key, int from) {
        int hole = from;
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            int least = child + 1 < size && at(child + 1).key < at(child).key ? child + 1 : child;
            if (at(least).key >= key) {
                break;
            }
            put(at(least), hole);
            hole = least;
        }
        return hole;
    }

    private void siftUp(Node node, int from) {
        int hole = from;
        while (hole > 0 && at((hole - 1) / 2).key > node.key) {
            put(at((hole - 1) / 2), hole);
            hole = (hole - 1) / 2;
        }
        put(node, hole);
    }

    private Node at(int index) {
        return requireNonNull(nodes[index]);
    }

    private void put(Node node, int index) {
        nodes[index] = node;
        node.index = index;
    }
}
