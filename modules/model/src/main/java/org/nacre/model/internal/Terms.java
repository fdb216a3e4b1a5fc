package org.nacre.model.internal;

import org.nacre.model.Instructions;
import org.nacre.model.TimeInForce;

/** What an order's instructions come to, once the defaults are applied. */
public final class Terms {
    private Terms() {}

    public static TimeInForce timeInForce(Instructions instructions, boolean market) {
        return instructions.timeInForce().orElse(market && !instructions.isPac() ? TimeInForce.IOC : TimeInForce.RHO);
    }

    public static boolean isHidden(Instructions instructions) {
        return instructions.isHidden() || instructions.peg().isPresent();
    }
}
