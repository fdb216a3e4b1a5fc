package org.nacre.replay;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What a strategy did in a backtest. Amounts are exact dollars, never rounded. {@code toString()} gives the summary, whose
 * wording may change.
 *
 * <p>Shares are valued at the <i>midpoint</i>, halfway between the best bid and the best offer of the recording and the
 * away market together. Your own orders and trades have no part in it. While a side is missing, or the bid is above the
 * offer, the last midpoint stands.
 */
public interface Result {
    /** Returns the fills, in order. */
    List<Fill> fills();

    /** Returns the shares bought less those sold. */
    long position();

    /** Returns sales less purchases, less fees, plus rebates. */
    BigDecimal cash();

    /** Returns the fees paid. */
    BigDecimal fees();

    /** Returns the rebates earned, as a positive amount. */
    BigDecimal rebates();

    /** Returns the midpoint at the end, unless there never was one. */
    Optional<BigDecimal> midpoint();

    /** Returns the cash plus the position at the midpoint, unless there is a position and no midpoint. */
    Optional<BigDecimal> profitAndLoss();

    /**
     * Returns what a fill had gained a while later, before fees: its shares times the distance from its price to the
     * midpoint then. A buy of 100 at 10.00 has a mark-out of -1.50 if the midpoint is 9.985. There is none if the recording
     * ends sooner, or has had no midpoint by then.
     *
     * @param after 1, 10 or 60 seconds
     * @throws IllegalArgumentException for another time, or a fill that no backtest made
     */
    Optional<BigDecimal> markOut(Fill fill, Duration after);

    /** Returns the sum of {@link #markOut(Fill, Duration)} over the fills that have one. */
    BigDecimal markOut(Duration after);

    /** Returns reasons to doubt the result, such as a gap in the recording. */
    List<String> warnings();

    /**
     * Writes the fills as CSV, each with the position, cash, profit and mark-outs that it led to.
     *
     * @throws IllegalArgumentException with the file and the cause, if it cannot be written. It is then left as it was
     */
    void writeFills(Path file);

    /**
     * Writes one HTML page that needs no network, with the price, the fills, the position and the profit over time.
     *
     * @throws IllegalArgumentException as {@link #writeFills} does
     */
    void writeHtml(Path file);
}
