package org.nacre.scenario;

import java.util.Optional;
import org.nacre.model.command.Command;

/**
 * A line that says something. One with neither a command nor an expectation is set-up, or only switches the symbol.
 *
 * @param line its number, from 1
 * @param text what it says, without its comment and the space around it
 * @param symbol the current symbol after it, once there is one
 * @param command what it submits to the engine
 * @param expectation what it expects
 */
public record Statement(
        long line,
        String text,
        Optional<String> symbol,
        Optional<Command> command,
        Optional<Expectation> expectation) {}
