package org.nacre.testkit.day;

import java.util.List;
import java.util.Optional;
import org.nacre.model.Instrument;
import org.nacre.model.Rulebook;

/**
 * Which days may be made.
 *
 * @param rulebook the rulebook of every day, or none for a random one each day
 * @param instruments what every day trades, or none for random ones
 * @param equities whether random instruments may be equities
 * @param options whether they may be options
 */
public record Scope(Optional<Rulebook> rulebook, List<Instrument> instruments, boolean equities, boolean options) {
    public static final Scope ANY = new Scope(Optional.empty(), List.of(), true, true);

    /** Whether a day that was made smaller still belongs here. */
    boolean admits(Day day) {
        return rulebook.stream().allMatch(day.setUp().rulebook()::equals)
                && day.allInstruments().allMatch(this::admits);
    }

    private boolean admits(Instrument instrument) {
        return instruments.isEmpty() ? (instrument.isOption() ? options : equities) : instruments.contains(instrument);
    }
}
