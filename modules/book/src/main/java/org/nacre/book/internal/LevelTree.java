package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The levels of one ladder, in a radix tree over their slots. Each node has 64 children and a word with a bit for each
 * child that holds an order. So making a level, emptying it and finding the next one each take a few bit operations,
 * however many levels there are. The tree is only as tall as the range of prices in use needs, and an idle one is empty.
 */
final class LevelTree {
    /** A run of 64 levels, or of 64 smaller nodes. */
    static final class Node {
        private static final Node[] NO_NODES = {};
        private static final Level[] NO_LEVELS = {};

        /** How many low bits of a slot its children decide. It is 0 for a node of levels. */
        private final int shift;

        private final @Nullable Node[] nodes;
        private final @Nullable Level[] levels;
        private long occupied;
        private @Nullable Node parent;
        private long bitInParent;

        private Node(int shift) {
            this.shift = shift;
            this.nodes = shift == 0 ? NO_NODES : new Node[Long.SIZE];
            this.levels = shift == 0 ? new Level[Long.SIZE] : NO_LEVELS;
        }

        private Node adopt(Node child, long slot) {
            nodes[childOf(slot)] = child;
            child.parent = this;
            child.bitInParent = 1L << childOf(slot);
            occupied |= child.occupied == 0 ? 0 : child.bitInParent;
            return child;
        }

        private int childOf(long slot) {
            return (int) (slot >>> shift) & (Long.SIZE - 1);
        }
    }

    private static final int BITS = 6;

    /** Prices recur, so empty levels are kept. They are dropped once this many, plus two for each in use, have been made. */
    private static final int EMPTY_ALLOWANCE = 1 << 15;

    private final Ladder ladder;
    private @Nullable Node root;

    /** Any slot that the root covers. */
    private long covered;

    private int madeSincePruning;
    private int keptByPruning;

    LevelTree(Ladder ladder) {
        this.ladder = ladder;
    }

    /** The level of this key, whose slot is not negative. It is made if it is not there. */
    Level at(long slot, long key) {
        Node node = root;
        if (node == null || (slot ^ covered) >>> node.shift >>> BITS != 0) {
            return make(slot, key);
        }
        while (node != null && node.shift > 0) {
            node = node.nodes[node.childOf(slot)];
        }
        Level level = node == null ? null : node.levels[(int) slot & (Long.SIZE - 1)];
        return level == null ? make(slot, key) : level;
    }

    /** An empty level has been given a piece. */
    static void occupy(Level level) {
        long bit = level.bit;
        for (Node node = level.leaf; node != null; node = node.parent) {
            node.occupied |= bit;
            bit = node.bitInParent;
        }
    }

    /** A level has lost its last piece. */
    static void vacate(Level level) {
        long bit = level.bit;
        for (Node node = level.leaf; node != null; node = node.parent) {
            node.occupied &= ~bit;
            bit = node.occupied == 0 ? node.bitInParent : 0;
        }
    }

    /** The best level that is worse than this one and is not empty. */
    static @Nullable Level after(Level level) {
        Node node = level.leaf;
        long worse = node.occupied & (level.bit - 1);
        while (worse == 0) {
            if (node.parent == null) {
                return null;
            }
            worse = node.parent.occupied & (node.bitInParent - 1);
            node = node.parent;
        }
        while (node.shift > 0) {
            node = requireNonNull(node.nodes[highest(worse)]);
            worse = node.occupied;
        }
        return node.levels[highest(worse)];
    }

    private Level make(long slot, long key) {
        if (root == null) {
            root = new Node(0);
            covered = slot;
        }
        if (++madeSincePruning > EMPTY_ALLOWANCE + 2 * keptByPruning) {
            madeSincePruning = 0;
            keptByPruning = prune(root);
        }
        while ((slot ^ covered) >>> root.shift >>> BITS != 0) {
            Node taller = new Node(root.shift + BITS);
            taller.adopt(root, covered);
            root = taller;
        }
        Node node = root;
        while (node.shift > 0) {
            Node child = node.nodes[node.childOf(slot)];
            node = child != null ? child : node.adopt(new Node(node.shift - BITS), slot);
        }
        Level level = new Level(ladder, key, node, 1L << node.childOf(slot));
        node.levels[node.childOf(slot)] = level;
        return level;
    }

    /** Drops what is empty below a node, and returns how many levels are left. */
    private static int prune(Node node) {
        int kept = 0;
        for (int child = 0; child < Long.SIZE; child++) {
            if ((node.occupied & 1L << child) != 0) {
                kept += node.shift == 0 ? 1 : prune(requireNonNull(node.nodes[child]));
            } else if (node.shift == 0) {
                node.levels[child] = null;
            } else {
                node.nodes[child] = null;
            }
        }
        return kept;
    }

    private static int highest(long bits) {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
    }
}
