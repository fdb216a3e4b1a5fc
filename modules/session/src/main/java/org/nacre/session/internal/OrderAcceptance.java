package org.nacre.session.internal;

import org.jspecify.annotations.Nullable;
import org.nacre.model.Amendment;
import org.nacre.model.Explanation;
import org.nacre.model.Instrument;
import org.nacre.model.Phase;
import org.nacre.model.Reason;
import org.nacre.model.Rulebook;
import org.nacre.model.TimeInForce;
import org.nacre.model.command.NewOrder;
import org.nacre.model.internal.Cause;
import org.nacre.model.internal.Rules;

/**
 * Rules 2600(a) and 2615(e)(1)(A): which orders may wait for an opening. A Post Only order sent at 09:00 is queued, and an
 * IOC is rejected; before SR-PEARL-2022-14 both were rejected.
 */
final class OrderAcceptance {
    private static final Cause EXPIRED = new Cause(Reason.EXPIRED, Rules.RHO, "regular hours have ended");
    private static final Cause LEVEL_3 =
            new Cause(Reason.MARKET_CLOSED, Rules.LEVEL_3, "a Level 3 halt has closed the market for the day");

    private static final Cause CLOSED =
            new Cause(Reason.MARKET_CLOSED, Rules.HOURS, "it is outside the hours in which orders are accepted");
    private static final Cause NOT_OPEN = new Cause(
            Reason.NOT_OPEN, Rules.HOURS, "an immediate-or-cancel or sweep order cannot wait for the opening");
    private static final Cause HALTED = new Cause(
            Reason.HALTED, Rules.REOPENING, "an immediate-or-cancel or sweep order cannot wait through a halt");
    private static final Cause NOT_OPEN_UNAMENDED = new Cause(
            Reason.NOT_OPEN,
            Rules.HOURS,
            "before SR-PEARL-2022-14 a Post Only or minimum quantity order cannot wait for the opening");
    private static final Cause HALTED_UNAMENDED = new Cause(
            Reason.HALTED,
            Rules.REOPENING,
            "before SR-PEARL-2022-14 a Post Only or minimum quantity order cannot wait through a halt");

    private OrderAcceptance() {}

    /** Why this order may not be here in a phase that is not continuous, if it may not. */
    static @Nullable Explanation refuse(NewOrder order, Phase phase, Clock clock, boolean contingentMayWait) {
        if (phase == Phase.CLOSED) {
            return clock.isInLevel3Halt() ? LEVEL_3 : CLOSED;
        }
        boolean halted = phase == Phase.HALTED;
        if (order.timeInForce() != TimeInForce.RHO || order.instructions().isIso()) {
            return halted ? HALTED : NOT_OPEN;
        }
        if (isContingent(order) && !contingentMayWait) {
            return halted ? HALTED_UNAMENDED : NOT_OPEN_UNAMENDED;
        }
        return null;
    }

    /** Why no order outlasts the day. */
    static Cause endOfDay(Clock clock) {
        return clock.isInLevel3Halt() ? LEVEL_3 : EXPIRED;
    }

    /** Whether Post Only and minimum quantity orders may wait, as SR-PEARL-2022-14 lets an equity's. */
    static boolean contingentMayWait(Instrument instrument, Rulebook rulebook) {
        return instrument.isOption() || rulebook.has(Amendment.SR_PEARL_2022_14);
    }

    static boolean isContingent(NewOrder order) {
        return order.instructions().isPostOnly()
                || order.instructions().minimumQuantity().isPresent();
    }
}
