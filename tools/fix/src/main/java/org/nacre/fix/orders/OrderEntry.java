package org.nacre.fix.orders;

import java.util.Optional;
import java.util.Set;
import org.nacre.fix.store.Note;
import org.nacre.fix.store.Report;
import org.nacre.fix.store.Timestamps;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.scenario.io.Text;
import quickfix.Message;
import quickfix.field.BusinessRejectReason;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.PossDupFlag;
import quickfix.field.PossResend;

/** One application message from a client. It becomes a command, or is refused by what only the gateway knows. */
final class OrderEntry {
    private static final int MAX_CL_ORD_ID = 128;
    private static final Set<String> FINISHED = Set.of("2", "4", "C");

    private final Gateway gateway;
    private final String port;
    private final Fields header;
    private final Fields fields;
    private final String time = Timestamps.now();

    OrderEntry(Gateway gateway, String port, Message message) {
        this.gateway = gateway;
        this.port = port;
        header = new Fields(message.getHeader());
        fields = new Fields(message);
    }

    void handle() {
        String type = header.required(MsgType.FIELD);
        switch (type) {
            case MsgType.ORDER_SINGLE -> enter(fields.required(Tags.CL_ORD_ID));
            case MsgType.ORDER_CANCEL_REQUEST -> change(false);
            case MsgType.ORDER_CANCEL_REPLACE_REQUEST -> change(true);
            case MsgType.BUSINESS_MESSAGE_REJECT -> {
                // To reject a reject could start an exchange that never ends.
            }
            default ->
                reply(Report.of(MsgType.BUSINESS_MESSAGE_REJECT)
                        .set(Tags.REF_SEQ_NUM, header.required(MsgSeqNum.FIELD))
                        .set(Tags.REF_MSG_TYPE, type)
                        .set(Tags.BUSINESS_REJECT_REASON, BusinessRejectReason.UNSUPPORTED_MESSAGE_TYPE)
                        .set(Tags.TEXT, "Unsupported Message Type: the exchange takes D, F and G")
                        .build());
        }
    }

    private void enter(String clOrdId) {
        NewOrder order;
        try {
            order = Dialect.order(fields, gateway.orders().nextId()).withPort(port);
            if (!gateway.hasSymbol(order.symbol())) {
                String why = "the venue has no symbol " + Text.excerpt(order.symbol());
                throw new Refusal(Reason.UNKNOWN_SYMBOL, why, Refusal.ORDERS_RULE);
            }
            requireUnsent(clOrdId);
            requireFree(clOrdId);
        } catch (Refusal refusal) {
            reject(clOrdId, refusal);
            return;
        }
        Note note = request(clOrdId)
                .with("tif", fields.required(Tags.TIME_IN_FORCE))
                .with("capacity", fields.required(Tags.CAPACITY));
        fields.find(Tags.ACCOUNT).ifPresent(account -> note.with("account", account));
        gateway.submit(order, note);
    }

    private void reject(String clOrdId, Refusal refusal) {
        reply(gateway.mailboxes()
                .executionReport(port, Rejects.NO_ORDER, Reporter.REJECTED, Reporter.REJECTED)
                .set(Tags.CL_ORD_ID, clOrdId)
                .setIfPresent(Tags.ACCOUNT, fields.find(Tags.ACCOUNT))
                .set(Tags.SYMBOL, fields.required(Tags.SYMBOL))
                .set(Tags.SIDE, fields.required(Tags.SIDE))
                .set(Tags.ORDER_QTY, fields.required(Tags.ORDER_QTY))
                .set(Tags.LEAVES_QTY, 0)
                .set(Tags.CUM_QTY, 0)
                .set(Tags.AVG_PX, 0)
                .set(Tags.LAST_SHARES, 0)
                .set(Tags.LAST_PX, 0)
                .set(Tags.TRANSACT_TIME, time)
                .set(Tags.ORD_REJ_REASON, Rejects.orderReason(refusal.code()))
                .set(Tags.TEXT, refusal.text())
                .build());
    }

    private void change(boolean replace) {
        Rejects.Change change = new Rejects.Change(
                replace, fields.required(Tags.CL_ORD_ID), fields.required(Tags.ORIG_CL_ORD_ID), time);
        Optional<Order> open = gateway.orders().find(port, change.origClOrdId());
        if (open.isEmpty()) {
            refuseUnknown(change);
            return;
        }
        Order order = open.get();
        try {
            requireUnsent(change.clOrdId());
            if (order.pendingCancel.isPresent()) {
                throw new Refusal(Reason.ORDER_ROUTED, "a cancel waits for its routed shares", Refusal.CHANGE_RULE);
            }
            requireSame(Tags.SYMBOL, order.symbol, "symbol");
            // A cancel may call a short sale a plain sell.
            if (replace || order.side == '1' || !fields.is(Tags.SIDE, "2")) {
                requireSame(Tags.SIDE, String.valueOf(order.side), "side");
            }
            gateway.submit(replace ? replace(order, change) : Cancel.of(order.id), request(change.clOrdId()));
        } catch (Refusal refusal) {
            int reason = order.pendingCancel.isPresent() ? Rejects.ALREADY_PENDING : Rejects.SEE_TEXT;
            reply(Rejects.change(change, order.id, order.status(), reason, refusal.text()));
        }
    }

    /** A tag that a replace leaves out stays as it is. One that it gives must agree with the order. */
    private Replace replace(Order order, Rejects.Change change) {
        if (!change.clOrdId().equals(order.clOrdId)) {
            requireFree(change.clOrdId());
        }
        Optional<Long> quantity = fields.quantity(Tags.ORDER_QTY);
        Optional<Price> limit = Dialect.limit(fields, order.limit.isEmpty());
        Instructions held = gateway.engine().order(order.id).orElseThrow().instructions();
        if (!Dialect.agrees(fields, order.type, held)) {
            String why = "a replace changes only the price and the quantity";
            throw new Refusal(Reason.INCOMPATIBLE, why, Refusal.CHANGE_RULE);
        }
        Replace plain = Replace.of(order.id);
        Replace sized = quantity.map(plain::withQuantity).orElse(plain);
        return limit.map(sized::withPrice).orElse(sized);
    }

    private void refuseUnknown(Rejects.Change change) {
        Optional<Report> finished = gateway.mailboxes()
                .latest(port, change.origClOrdId())
                .filter(report -> FINISHED.contains(report.get(Tags.EXEC_TYPE).orElse("")));
        String why = finished.isPresent()
                ? "too late: the order is no longer open"
                : "this port has no open order " + Text.excerpt(change.origClOrdId());
        reply(Rejects.change(
                change,
                finished.flatMap(report -> report.get(Tags.ORDER_ID)).orElse(Rejects.NO_ORDER),
                finished.flatMap(report -> report.get(Tags.ORD_STATUS)).orElse(String.valueOf(Reporter.REJECTED)),
                finished.isPresent() ? Rejects.TOO_LATE : Rejects.UNKNOWN_ORDER,
                new Refusal(Reason.UNKNOWN_ORDER, why, Refusal.CHANGE_RULE).text()));
    }

    /** A finished order's ClOrdID may be used again, but not by a message that says it may have been sent before. */
    private void requireUnsent(String clOrdId) {
        boolean again = header.is(PossDupFlag.FIELD, "Y") || header.is(PossResend.FIELD, "Y");
        if (again && gateway.mailboxes().latest(port, clOrdId).isPresent()) {
            String why = "this possible duplicate was received before, and is not acted on again";
            throw new Refusal(Reason.DUPLICATE_ID, why, Refusal.ORDERS_RULE);
        }
    }

    private void requireFree(String clOrdId) {
        if (clOrdId.length() > MAX_CL_ORD_ID) {
            throw Refusal.incompatible("a ClOrdID has at most " + MAX_CL_ORD_ID + " characters");
        } else if (gateway.orders().find(port, clOrdId).isPresent()) {
            throw new Refusal(Reason.DUPLICATE_ID, "an open order of this port has this ClOrdID", Refusal.ORDERS_RULE);
        }
    }

    private void requireSame(int tag, String value, String what) {
        if (!fields.find(tag).orElse(value).equals(value)) {
            throw new Refusal(Reason.INCOMPATIBLE, "the order has another " + what, Refusal.CHANGE_RULE);
        }
    }

    private Note request(String clOrdId) {
        return note("request").with("time", time).with("id", clOrdId);
    }

    private void reply(Report report) {
        gateway.reply(report.addTo(note(Gateway.REPLY)));
    }

    private Note note(String kind) {
        return new Note(kind).with("port", port).with("seq", header.required(MsgSeqNum.FIELD));
    }
}
