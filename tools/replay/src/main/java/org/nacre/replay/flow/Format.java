package org.nacre.replay.flow;

import java.util.Optional;

/** One vendor's way to write order flow. It reads the rows of one file, in order. */
interface Format {
    /** Returns the name that the summary gives it. */
    String name();

    /** Returns whether the file holds only the best levels, so that orders can leave the book with no row. */
    boolean isWindowed();

    /** Returns whether rows give their instrument by a number alone, which the user's name for it cannot match. */
    boolean isNumbered();

    /** Returns the symbol that a row is about, if rows say so. */
    Optional<String> symbol(Cells cells);

    /** Reads a row of the symbol that is being replayed. */
    Row read(long number, Cells cells);
}
