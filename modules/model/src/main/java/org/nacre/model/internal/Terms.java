package org.nacre.model.internal;

import org.nacre.model.Instructions;
import org.nacre.model.TimeInForce;

/** What an order's instructions come to, once the defaults are applied. */
public final class Terms {
    private Terms() {}

    public static TimeInForce timeInForce(Instructions instructions, boolean market) {
        return instructions.timeInForce().orElse(market && !instructions.isPac() ? TimeInForce.IOC : TimeInForce.RHO);
    }

    /** True for the value that plain orders share. It is only a short cut: an equal value need not be that one. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isNone(Instructions instructions) {
        return instructions == Instructions.none();
    }

    public static boolean isHidden(Instructions instructions) {
        return instructions.isHidden() || instructions.peg().isPresent();
    }
}
