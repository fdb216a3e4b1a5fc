package org.nacre.fix.orders;

import org.nacre.fix.store.Report;
import quickfix.field.MsgType;

/** The parts that the engine's rejects and the gateway's own have in common. */
final class Rejects {
    /** The OrderID in a reject that has no order behind it. */
    static final String NO_ORDER = "NONE";

    /** The values of CxlRejReason (102). */
    static final int TOO_LATE = 0;

    static final int UNKNOWN_ORDER = 1;
    static final int SEE_TEXT = 2;
    static final int ALREADY_PENDING = 3;

    /** A cancel or a replace: its own ClOrdID, and its order's. */
    record Change(boolean replace, String clOrdId, String origClOrdId, String time) {}

    private Rejects() {}

    /** Returns the OrdRejReason (103) for a reason's code. */
    static int orderReason(String code) {
        return switch (code) {
            case "unknown-symbol" -> 1;
            case "market-closed" -> 2;
            case "duplicate-id" -> 6;
            default -> 0;
        };
    }

    static Report change(Change change, Object orderId, Object status, int reason, String text) {
        return Report.of(MsgType.ORDER_CANCEL_REJECT)
                .set(Tags.ORDER_ID, orderId)
                .set(Tags.CL_ORD_ID, change.clOrdId())
                .set(Tags.ORIG_CL_ORD_ID, change.origClOrdId())
                .set(Tags.ORD_STATUS, status)
                .set(Tags.TRANSACT_TIME, change.time())
                .set(Tags.CXL_REJ_RESPONSE_TO, change.replace() ? 2 : 1)
                .set(Tags.CXL_REJ_REASON, reason)
                .set(Tags.TEXT, text)
                .build();
    }
}
