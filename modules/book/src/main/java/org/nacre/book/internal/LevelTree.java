package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The levels of one ladder, in a radix tree over their slots. Each node has 64 children and a word with a bit for each
 * that is there. So making a level, dropping it and finding the next one each take a few bit operations, however many
 * levels there are. The tree is only as tall as the widest range of prices that it has held needs.
 */
final class LevelTree {
    /** A run of 64 levels, which makes it a leaf, or of 64 smaller nodes. */
    static final class Node {
        private static final Node[] NO_NODES = {};
        private static final Level[] NO_LEVELS = {};

        private final @Nullable Node[] nodes;
        private final @Nullable Level[] levels;

        private long occupied;
        private @Nullable Node parent;
        private int place;

        private Node(boolean leaf) {
            this.nodes = leaf ? NO_NODES : new Node[Long.SIZE];
            this.levels = leaf ? new Level[Long.SIZE] : NO_LEVELS;
        }

        private Node adopt(Node child, int at) {
            child.parent = this;
            child.place = at;
            nodes[child.place] = child;
            occupied |= 1L << child.place;
            return child;
        }

        private boolean isLeaf() {
            return nodes == NO_NODES;
        }
    }

    private static final int BITS = 6;

    // While the price moves, most levels last for one order. Using the same few objects again keeps them in the cache.
    private final Unused<Level> unusedLevels = new Unused<>();
    private final Unused<Node> unusedLeaves = new Unused<>();
    private final Unused<Node> unusedBranches = new Unused<>();

    private final Ladder ladder;
    private Node root = new Node(true);

    /** How many low bits of a slot are decided below the root's children. It is 0 while the root is a leaf. */
    private int height;

    /** The high bits that all slots under the root share. */
    private long prefix;

    LevelTree(Ladder ladder) {
        this.ladder = ladder;
    }

    /** The level of this key, whose slot is not negative. If it is not there it is made, and must be given a piece. */
    Level at(long slot, long key) {
        Node node = slot >>> height >>> BITS == prefix ? root : growToCover(slot);
        for (int shift = height; shift > 0; shift -= BITS) {
            int at = placeOf(slot >>> shift);
            Node child = node.nodes[at];
            node = child != null ? child : node.adopt(newNode(shift == BITS), at);
        }
        int place = placeOf(slot);
        Level level = node.levels[place];
        if (level == null) {
            level = unusedLevels.isEmpty() ? new Level(ladder) : unusedLevels.pop();
            level.open(key, node, place);
            node.levels[place] = level;
            node.occupied |= 1L << place;
        }
        return level;
    }

    /** Drops a level that has lost its last piece, and each node below the root that is then empty. */
    void drop(Level level) {
        Node node = level.leaf();
        node.levels[level.place()] = null;
        node.occupied &= ~(1L << level.place());
        unusedLevels.keep(level);
        for (Node parent; node.occupied == 0 && (parent = node.parent) != null; node = parent) {
            parent.nodes[node.place] = null;
            parent.occupied &= ~(1L << node.place);
            (node.isLeaf() ? unusedLeaves : unusedBranches).keep(node);
        }
    }

    /** The best level that is worse than this one. */
    static @Nullable Level after(Level level) {
        Node node = level.leaf();
        long worse = node.occupied & ((1L << level.place()) - 1);
        while (worse == 0) {
            if (node.parent == null) {
                return null;
            }
            worse = node.parent.occupied & ((1L << node.place) - 1);
            node = node.parent;
        }
        while (!node.isLeaf()) {
            node = requireNonNull(node.nodes[highest(worse)]);
            worse = node.occupied;
        }
        return node.levels[highest(worse)];
    }

    private Node growToCover(long slot) {
        if (root.occupied == 0) {
            prefix = slot >>> height >>> BITS;
        }
        while (slot >>> height >>> BITS != prefix) {
            Node taller = new Node(false);
            taller.adopt(root, placeOf(prefix));
            root = taller;
            height += BITS;
            prefix >>>= BITS;
        }
        return root;
    }

    private Node newNode(boolean leaf) {
        Unused<Node> unused = leaf ? unusedLeaves : unusedBranches;
        return unused.isEmpty() ? new Node(leaf) : unused.pop();
    }

    private static int placeOf(long slot) {
        return (int) slot & (Long.SIZE - 1);
    }

    private static int highest(long bits) {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
    }
}
