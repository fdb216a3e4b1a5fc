package org.nacre.replay.internal.run;

/** A strategy would never let the backtest end, or would fill the memory first. */
public final class RunawayException extends IllegalStateException {
    /** The most steps at one instant, and the most commands on their way. */
    static final int LIMIT = 1_000_000;

    private static final long serialVersionUID = 1;

    RunawayException(String what) {
        super(what + ". Does the strategy answer each event with a command that causes another, or each timer with one"
                + " that is due at once?");
    }
}
