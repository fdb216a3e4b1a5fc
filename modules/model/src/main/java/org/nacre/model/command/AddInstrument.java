package org.nacre.model.command;

import org.immutables.value.Value;
import org.nacre.model.Instrument;

/** Declares a symbol, which joins the day as the clock stands. Submitting a symbol twice throws. */
@Value.Immutable
public abstract class AddInstrument extends Command {
    AddInstrument() {}

    /** Returns the declaration of this instrument. */
    public static AddInstrument of(Instrument instrument) {
        return ImmutableAddInstrument.of(instrument);
    }

    /** Returns the instrument. */
    public abstract Instrument instrument();

    /** Returns a short text for people, such as {@code symbol XYZ close=10.00}. */
    @Override
    public final String toString() {
        return "symbol " + instrument();
    }
}
