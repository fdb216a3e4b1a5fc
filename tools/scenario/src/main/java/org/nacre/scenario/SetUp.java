package org.nacre.scenario;

import java.time.LocalTime;
import java.util.List;
import org.nacre.engine.Engine;
import org.nacre.model.Instrument;
import org.nacre.model.MemberLimits;
import org.nacre.model.Port;
import org.nacre.model.Rulebook;

/**
 * How the exchange stands when the day starts.
 *
 * @param rulebook what {@code rules}, {@code fees}, {@code defaults} and {@code hours} said
 * @param start the time of the first {@code at}, or 10:00
 * @param instruments the symbols declared before the start, in order
 * @param ports the ports declared before the start, in order
 * @param limits the MPIDs' limits set before the start, in order
 */
public record SetUp(
        Rulebook rulebook, LocalTime start, List<Instrument> instruments, List<Port> ports, List<MemberLimits> limits) {
    /** Copies the lists. */
    public SetUp {
        instruments = List.copyOf(instruments);
        ports = List.copyOf(ports);
        limits = List.copyOf(limits);
    }

    /** Returns a start with no symbols and no ports. */
    public static SetUp of(Rulebook rulebook, LocalTime start) {
        return new SetUp(rulebook, start, List.of(), List.of(), List.of());
    }

    /** Gives a builder all but the limits, which are commands for the engine that it builds. */
    public Engine.Builder configure(Engine.Builder builder) {
        instruments.forEach(builder::addInstrument);
        ports.forEach(builder::addPort);
        return builder.rulebook(rulebook).startTime(start);
    }

    /** Returns a copy under another rulebook. */
    public SetUp withRulebook(Rulebook other) {
        return new SetUp(other, start, instruments, ports, limits);
    }
}
