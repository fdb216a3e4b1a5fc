package org.nacre.replay.flow;

import java.util.Optional;

/**
 * Whose rows to read from a file that may mix symbols. With neither a name nor a number, a mixed file is refused.
 *
 * @param name the symbol, for a file that has names
 * @param number the vendor's id of the instrument, for a file that has only those, or if there is no name
 */
public record WantedSymbol(Optional<String> name, Optional<String> number) {
    /** Whichever symbol the file has. */
    public static final WantedSymbol ANY = new WantedSymbol(Optional.empty(), Optional.empty());

    /** Returns the symbol or instrument id that the user gave, which the file must have. */
    public static WantedSymbol given(String symbol) {
        return new WantedSymbol(Optional.of(symbol), Optional.of(symbol));
    }

    /** Returns a symbol that a file need not have if it only numbers its instruments. */
    public static WantedSymbol ifNamed(Optional<String> symbol) {
        return new WantedSymbol(symbol, Optional.empty());
    }
}
