package org.nacre.replay.internal.book;

/** What a replay counts. */
public final class Tally {
    /** One of the counts, in the summary's order. */
    public enum Count {
        EVENTS("events", true),
        OTHER_ROWS("rows of other symbols", false),
        TRADES("trades", true),
        SHARES("shares traded", true),
        IN_PRIORITY("executions in our priority", true),
        OUT_OF_PRIORITY("executions out of our priority", true),
        ALREADY_TAKEN("executions of orders you took", false),
        REFILLED("executions of refilled orders", false),
        OFF_BOOK("hidden and auction trades", false),
        WITHOUT_FILL("trades with a side but no fill", false),
        UNKNOWN("events on orders never added", false),
        REUSED_IDS("ids added again while open", false),
        OFF_TICK("orders held aside: off tick", false),
        CROSSING("orders held aside: crossing", false),
        STALE("stale orders dropped", false),
        CORRECTIONS("corrections from the book file", false),
        HALTS("halts", false),
        CLEARS("book clears", false),
        AWAY_QUOTES("away quotes", false);

        private final String label;
        private final boolean common;

        Count(String label, boolean common) {
            this.label = label;
            this.common = common;
        }

        /** Returns what the summary calls it. */
        public String label() {
            return label;
        }

        /** Returns whether the summary gives it even if it is zero. */
        public boolean isCommon() {
            return common;
        }
    }

    private final long[] counts = new long[Count.values().length];

    /** Counts one more. */
    public void add(Count count) {
        add(count, 1);
    }

    /** Counts so many more. */
    @SuppressWarnings("EnumOrdinal") // A map would box a number for every row.
    public void add(Count count, long more) {
        counts[count.ordinal()] += more;
    }

    /** Returns a count. */
    @SuppressWarnings("EnumOrdinal")
    public long get(Count count) {
        return counts[count.ordinal()];
    }
}
