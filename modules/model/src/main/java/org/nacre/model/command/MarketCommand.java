package org.nacre.model.command;

/** A command about one symbol's market. If the symbol is not declared, submitting it throws. */
public abstract class MarketCommand extends Command {
    MarketCommand() {}

    /** Returns the symbol. */
    public abstract String symbol();
}
