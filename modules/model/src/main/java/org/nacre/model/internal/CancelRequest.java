package org.nacre.model.internal;

import org.nacre.model.Reason;

/** Who asks for an open order to be cancelled. */
public enum CancelRequest {
    USER(new Cause(Reason.USER, Rules.CANCEL_REPLACE, "the member asked")),
    MASS_CANCEL(
            new Cause(Reason.MASS_CANCEL, Rules.RISK_SETTINGS, "the MPID asked for all its orders to be cancelled")),
    RISK_LIMIT(new Cause(Reason.RISK_LIMIT, Rules.RISK_SETTINGS, "the MPID passed its notional limit for the day"));

    @SuppressWarnings("ImmutableEnumChecker") // A Cause is a record of constants.
    private final Cause cause;

    CancelRequest(Cause cause) {
        this.cause = cause;
    }

    public Cause cause() {
        return cause;
    }
}
