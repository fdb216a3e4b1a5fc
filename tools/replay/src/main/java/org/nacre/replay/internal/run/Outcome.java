package org.nacre.replay.internal.run;

import java.util.List;
import org.nacre.replay.internal.book.Tally;

/**
 * All that a run leaves. Its times are those of the replay's clock.
 *
 * @param format the recording's, in words
 * @param start the time of its first row
 * @param end the latest time of its rows
 * @param tally what was counted
 * @param top the best displayed prices at the end
 * @param away how each away file ends
 * @param warnings reasons to doubt the result
 * @param valuation the user's fills and their worth
 * @param orders what became of the user's orders
 * @param inFlight the commands that were still on their way at the end
 */
public record Outcome(
        String format,
        long start,
        long end,
        Tally tally,
        BestPrices top,
        List<LastQuote> away,
        List<String> warnings,
        Valuation valuation,
        OrderCounts orders,
        int inFlight) {
    /**
     * The last quote of an away file, which may be after the recording's end.
     *
     * @param file its name
     * @param time when the quote began
     * @param quote the bid and the offer
     */
    public record LastQuote(String file, long time, BestPrices quote) {}
}
