package org.nacre.model.command;

/** An input of the state machine. Commands are immutable values; more kinds will come. */
public abstract class Command {
    Command() {}
}
