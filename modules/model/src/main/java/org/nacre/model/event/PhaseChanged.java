package org.nacre.model.event;

import java.util.function.LongFunction;
import org.immutables.value.Value;
import org.nacre.model.Phase;
import org.nacre.model.internal.check.Words;

/** A symbol entered another phase of the day. */
@Value.Immutable
@SuppressWarnings("immutables:subtype")
public abstract class PhaseChanged extends Event {
    /** For the exchange's own use. */
    protected PhaseChanged() {}

    /** Returns the symbol. */
    public abstract String symbol();

    /** Returns the new phase. */
    public abstract Phase phase();

    @Override
    final String headline(LongFunction<String> names) {
        return symbol() + " is " + Words.of(phase());
    }
}
