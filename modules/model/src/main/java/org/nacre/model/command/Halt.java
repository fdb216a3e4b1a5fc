package org.nacre.model.command;

import org.immutables.value.Value;
import org.nacre.model.internal.check.Phrase;

/** A halt, suspension or pause in one symbol (Rule 2615(e)). It clears the away quote. */
@Value.Immutable
public abstract class Halt extends MarketCommand {
    Halt() {}

    /** Returns a halt by the primary market. It suspends the collar and sends PAC orders to the re-opening. */
    public static Halt regulatory(String symbol) {
        return ImmutableHalt.of(symbol, true, true);
    }

    /** Returns a halt on this exchange alone. */
    public static Halt operational(String symbol) {
        return ImmutableHalt.of(symbol, false, true);
    }

    @Override
    public abstract String symbol();

    /** Returns whether the primary market declared it. */
    public abstract boolean isRegulatory();

    /** Returns whether the primary market will hold its closing auction in spite of it. */
    public abstract boolean isCloseHeld();

    /** Returns a copy after which the primary market holds no closing auction. */
    public final Halt withoutClose() {
        return ImmutableHalt.of(symbol(), isRegulatory(), false);
    }

    /** Returns a short text for people, such as {@code halt XYZ operational}. */
    @Override
    public final String toString() {
        return Phrase.of("halt", symbol())
                .when(!isRegulatory(), "operational")
                .when(!isCloseHeld(), "no-close")
                .toString();
    }
}
