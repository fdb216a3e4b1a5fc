package org.nacre.scenario;

import java.util.Optional;
import org.nacre.model.command.Command;

/**
 * A line that says something. One with neither a command nor an expectation is set-up, or only switches the symbol.
 *
 * @param line its number, from 1
 * @param keyword its first word, in lower case
 * @param text what it says, without its comment, the space around it and any password
 * @param comment what follows its {@code #}, if anything
 * @param symbol the symbol of a market statement, or else the current symbol after it, once there is one
 * @param command what it submits to the engine
 * @param expectation what it expects
 * @param login what a {@code port} line says to a gateway
 */
public record Statement(
        long line,
        String keyword,
        String text,
        String comment,
        Optional<String> symbol,
        Optional<Command> command,
        Optional<Expectation> expectation,
        Optional<Login> login) {}
