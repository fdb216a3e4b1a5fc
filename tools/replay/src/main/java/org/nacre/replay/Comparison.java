package org.nacre.replay;

import java.nio.file.Path;

/** One strategy on one recording, with and without amendments to the rules. {@code toString()} sets the two side by side. */
public interface Comparison {
    /** Returns the result under the backtest's rulebook. */
    Result with();

    /** Returns the result under that rulebook less the amendments. */
    Result without();

    /**
     * Writes the page of {@link Result#writeHtml} with both results on it.
     *
     * @throws IllegalArgumentException with the file and the cause, if it cannot be written
     */
    void writeHtml(Path file);
}
