package org.nacre.fix.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import quickfix.field.ClOrdID;
import quickfix.field.ExecTransType;
import quickfix.field.ExecType;
import quickfix.field.OrdRejReason;
import quickfix.field.OrigClOrdID;

/**
 * Finds the last report on a ClOrdID or an order in one port's mailbox. The engine forgets an order once it is finished,
 * so this is how the server can still say what became of it.
 */
final class ReportIndex {
    /** A report's place in the mailbox, or the complement of that place if all that had the ClOrdID was refused. */
    private final Map<String, Integer> byClOrdId = new HashMap<>();

    /** OrderIDs only rise, so they are sorted as they come. */
    private long[] orderIds = new long[1];

    private int[] places = new int[1];
    private int orders;

    void add(Report report, int place) {
        if (report.is(ExecTransType.FIELD, ExecTransType.STATUS)) {
            return;
        }
        Optional<String> clOrdId = report.get(ClOrdID.FIELD);
        if (report.get(ExecType.FIELD).isEmpty() || report.is(OrdRejReason.FIELD, OrdRejReason.DUPLICATE_ORDER)) {
            clOrdId.ifPresent(id -> byClOrdId.putIfAbsent(id, ~place));
            return;
        }
        boolean rejected = report.is(ExecType.FIELD, ExecType.REJECTED);
        if (rejected) {
            clOrdId.ifPresent(id -> byClOrdId.merge(id, ~place, (before, now) -> before < 0 ? now : before));
        } else {
            clOrdId.ifPresent(id -> byClOrdId.put(id, place));
            report.get(OrigClOrdID.FIELD).ifPresent(id -> byClOrdId.put(id, place));
        }
        report.orderId().ifPresent(id -> addOrder(id, place, rejected));
    }

    /** Returns the last word on what had this ClOrdID. A refusal counts only if nothing else ever had it. */
    Optional<Integer> lastWith(String clOrdId) {
        return Optional.ofNullable(byClOrdId.get(clOrdId)).map(place -> place < 0 ? ~place : place);
    }

    Optional<Integer> lastOn(long orderId) {
        int slot = Arrays.binarySearch(orderIds, 0, orders, orderId);
        return slot < 0 ? Optional.empty() : Optional.of(places[slot]);
    }

    /** A rejection that names a known order is of a later request with its ClOrdID, and leaves the order as it was. */
    private void addOrder(long id, int place, boolean rejected) {
        int slot = Arrays.binarySearch(orderIds, 0, orders, id);
        if (slot < 0) {
            if (orders == orderIds.length) {
                orderIds = Arrays.copyOf(orderIds, 2 * orders);
                places = Arrays.copyOf(places, 2 * orders);
            }
            orderIds[orders] = id;
            places[orders++] = place;
        } else if (!rejected) {
            places[slot] = place;
        }
    }
}
