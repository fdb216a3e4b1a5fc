package org.nacre.book.internal;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A ladder's pieces in a balanced tree (a treap) in which each node has a {@link PieceSummary} of all below it. With it, a
 * search gets past any number of orders that cannot trade, such as those whose minimum quantity is not met, in logarithmic
 * time. It relies on new pieces joining the back of their level, as an equity's do; an option's book is never searched so.
 */
final class PieceIndex {
    private static final class Node {
        final Piece piece;
        final long key;
        final long arrival;
        final PieceSummary own;
        private final PieceSummary joined;

        /** The summary of this piece and all below it. */
        PieceSummary all;

        /** Whether {@link #all} still counts pieces that have left. What it rules out is ruled out all the same. */
        boolean stale;

        @Nullable
        Node ahead;

        @Nullable
        Node behind;

        Node(Piece piece, long arrival) {
            this.piece = piece;
            this.key = piece.key();
            this.arrival = arrival;
            this.own = new PieceSummary(piece);
            this.joined = new PieceSummary(piece);
            this.all = own;
        }

        boolean isAheadOf(Node other) {
            return key != other.key ? key > other.key : arrival < other.arrival;
        }

        /** A treap is balanced by weights that look random. */
        long weight() {
            long mixed = arrival * 0x9E3779B97F4A7C15L;
            return (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
        }

        Node with(@Nullable Node newAhead, @Nullable Node newBehind) {
            ahead = newAhead;
            behind = newBehind;
            all = own;
            stale = false;
            include(ahead);
            include(behind);
            return this;
        }

        private void include(@Nullable Node child) {
            if (child != null) {
                joined.join(all, child.all);
                all = joined;
                stale |= child.stale;
            }
        }

        Node refreshed() {
            return stale
                    ? with(ahead == null ? null : ahead.refreshed(), behind == null ? null : behind.refreshed())
                    : this;
        }

        Piece last() {
            return behind == null ? piece : behind.last();
        }
    }

    /** The index is given up after this many changes with no search, plus one for each piece: that pays for a new one. */
    private static final int IDLE_ALLOWANCE = 64;

    private final IdentityHashMap<Piece, Node> nodes = new IdentityHashMap<>();
    private @Nullable Node root;
    private long arrivals;
    private int idleChanges;

    /** The last piece that the search under way has got past. */
    private @Nullable Piece passed;

    PieceIndex(Stream<Piece> pieces) {
        pieces.forEachOrdered(this::update);
    }

    /** Notes that a piece has come, gone or changed, and returns whether the index is still worth keeping. */
    boolean update(Piece piece) {
        Node node = nodes.remove(piece);
        if (node != null) {
            root = without(requireNonNull(root), node);
        }
        if (piece.isQueued()) {
            Node now = new Node(piece, node == null ? arrivals++ : node.arrival);
            nodes.put(piece, now);
            root = with(root, now);
        }
        return ++idleChanges <= IDLE_ALLOWANCE + nodes.size();
    }

    /**
     * Goes on from a piece past all that fail a test, and returns the last of them, or that piece itself. The test must
     * pass the summary of any run in which a piece would pass.
     */
    Piece skip(Piece from, Predicate<PieceSummary> test) {
        idleChanges = 0;
        passed = from;
        finds(root, nodes.get(from), test);
        return passed;
    }

    /** The shares of all the pieces at this key or better. */
    long sharesFrom(long key) {
        idleChanges = 0;
        long shares = 0;
        for (Node tree = root; tree != null; tree = tree.key >= key ? tree.behind : tree.ahead) {
            if (tree.key >= key) {
                shares += tree.own.shares + (tree.ahead == null ? 0 : tree.ahead.refreshed().all.shares);
            }
        }
        return shares;
    }

    private boolean finds(@Nullable Node tree, @Nullable Node from, Predicate<PieceSummary> test) {
        if (tree == null) {
            return false;
        } else if (from != null && !from.isAheadOf(tree)) {
            return finds(tree.behind, from, test);
        } else if (!test.test(tree.all) || (tree.stale && !test.test(tree.refreshed().all))) {
            passed = tree.last();
            return false;
        } else if (finds(tree.ahead, from, test) || test.test(tree.own)) {
            return true;
        }
        passed = tree.piece;
        return finds(tree.behind, null, test);
    }

    private static Node with(@Nullable Node tree, Node node) {
        if (tree == null) {
            return node;
        } else if (node.isAheadOf(tree)) {
            Node top = with(tree.ahead, node);
            return top.weight() > tree.weight()
                    ? top.with(top.ahead, tree.with(top.behind, tree.behind))
                    : tree.with(top, tree.behind);
        }
        Node top = with(tree.behind, node);
        return top.weight() > tree.weight()
                ? top.with(tree.with(tree.ahead, top.ahead), top.behind)
                : tree.with(tree.ahead, top);
    }

    private static @Nullable Node without(Node tree, Node node) {
        if (tree == node) {
            return joined(tree.ahead, tree.behind);
        }
        if (node.isAheadOf(tree)) {
            tree.ahead = without(requireNonNull(tree.ahead), node);
        } else {
            tree.behind = without(requireNonNull(tree.behind), node);
        }
        tree.stale = true;
        return tree;
    }

    private static @Nullable Node joined(@Nullable Node ahead, @Nullable Node behind) {
        if (ahead == null || behind == null) {
            return ahead == null ? behind : ahead;
        }
        return ahead.weight() > behind.weight()
                ? ahead.with(ahead.ahead, joined(ahead.behind, behind))
                : behind.with(joined(ahead, behind.ahead), behind.behind);
    }
}
