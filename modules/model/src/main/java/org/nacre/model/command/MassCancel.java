package org.nacre.model.command;

import org.immutables.value.Value;
import org.nacre.model.internal.check.Words;

/** Cancels all of an MPID's orders, blocks its new ones, or lifts the block. Submitting an unknown MPID throws. */
@Value.Immutable
public abstract class MassCancel extends Command {
    /** What is done. */
    public enum Action {
        /** Cancels every open order; routed shares when they return. */
        CANCEL,
        /** Refuses new orders, and replaces that would get a new timestamp. */
        BLOCK,
        /** Does both. */
        CANCEL_AND_BLOCK,
        /** Lifts the block. */
        UNBLOCK
    }

    MassCancel() {}

    /** Returns this action on this MPID. */
    public static MassCancel of(String mpid, Action action) {
        return ImmutableMassCancel.of(mpid, action);
    }

    /** Returns the MPID. */
    public abstract String mpid();

    /** Returns what is done. */
    public abstract Action action();

    /** Returns a short text for people, such as {@code mass-cancel ABCD block}. */
    @Override
    public final String toString() {
        return switch (action()) {
            case CANCEL -> "mass-cancel " + mpid();
            case CANCEL_AND_BLOCK -> "mass-cancel " + mpid() + " block";
            case BLOCK, UNBLOCK -> Words.of(action()) + " " + mpid();
        };
    }
}
