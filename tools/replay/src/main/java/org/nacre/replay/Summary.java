package org.nacre.replay;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The counts of a replay, as text. Those of rare things are given only if there were any. */
final class Summary {
    private static final double NANOS_A_SECOND = 1e9;

    private final List<String> lines = new ArrayList<>();

    private Summary() {}

    static List<String> of(Tally tally, long otherRows, long nanos) {
        Summary summary = new Summary();
        summary.always("events", tally.rows);
        summary.ifAny("rows of other symbols", otherRows);
        summary.always("trades", tally.trades);
        summary.always("shares traded", tally.shares);
        summary.always("executions in our priority", tally.inPriority);
        summary.always("executions out of our priority", tally.outOfPriority);
        summary.ifAny("executions of orders you took", tally.alreadyTaken);
        summary.ifAny("hidden and auction trades", tally.offBook);
        summary.ifAny("events on orders never added", tally.unknown);
        summary.ifAny("ids added again while open", tally.reusedIds);
        summary.ifAny("orders held aside: off tick", tally.offTick);
        summary.ifAny("orders held aside: crossing", tally.crossing);
        summary.ifAny("stale orders dropped", tally.stale);
        summary.ifAny("halts", tally.halts);
        summary.ifAny("book clears", tally.clears);
        summary.always("rate, events a second", Math.round(tally.rows * NANOS_A_SECOND / max(1, nanos)));
        return summary.lines;
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    private void always(String what, long number) {
        lines.add(String.format(Locale.ROOT, "  %-31s%,12d", what, number));
    }

    private void ifAny(String what, long number) {
        if (number > 0) {
            always(what, number);
        }
    }
}
