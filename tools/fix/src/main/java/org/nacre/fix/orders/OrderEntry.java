package org.nacre.fix.orders;

import java.util.Optional;
import java.util.Set;
import org.nacre.fix.store.Mailbox;
import org.nacre.fix.store.Note;
import org.nacre.fix.store.Report;
import org.nacre.model.Instructions;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.NewOrder;
import org.nacre.model.command.Replace;
import org.nacre.scenario.io.Text;
import quickfix.field.MsgType;

/** Decides on one request from a client. It becomes a command, or is answered from what only the gateway knows. */
final class OrderEntry {
    private static final int MAX_CL_ORD_ID = 128;
    private static final Set<String> FINISHED = Set.of("2", "4", "C");

    private final Gateway gateway;
    private final Request request;
    private final Fields fields;
    private final Mailbox mailbox;
    private final Replies replies;

    OrderEntry(Gateway gateway, Request request) {
        this.gateway = gateway;
        this.request = request;
        fields = request.fields();
        mailbox = gateway.mailboxes().of(request.port()).orElseThrow();
        replies = new Replies(gateway, request);
    }

    void handle() {
        switch (request.type()) {
            case MsgType.ORDER_SINGLE -> enter(request.clOrdId());
            case MsgType.ORDER_CANCEL_REQUEST -> change(false);
            case MsgType.ORDER_CANCEL_REPLACE_REQUEST -> change(true);
            case MsgType.ORDER_STATUS_REQUEST -> tellStatus(request.clOrdId());
            default -> replies.unsupported();
        }
    }

    private void enter(String clOrdId) {
        NewOrder order;
        try {
            order = Dialect.order(fields, gateway.orders().nextId()).withPort(request.port());
            if (gateway.book(order.symbol()).isEmpty()) {
                String why = "the venue has no symbol " + Text.excerpt(order.symbol());
                throw new Refusal(Reason.UNKNOWN_SYMBOL, why, Refusal.ORDERS_RULE);
            }
            requireShort(clOrdId);
        } catch (Refusal refusal) {
            if (!answersAsRepeat(clOrdId)) {
                replies.reject(refusal);
            }
            return;
        }
        if (!answersAsRepeat(clOrdId)) {
            Note note = note().with("tif", fields.find(Tags.TIME_IN_FORCE).orElse(Dialect.DAY))
                    .with("capacity", Dialect.capacity(fields).orElse(Dialect.AGENCY));
            fields.find(Tags.ACCOUNT).ifPresent(account -> note.with("account", account));
            gateway.submit(order, note);
        }
    }

    /** Answers a NewOrderSingle that is no new order, whatever else is wrong with it, and returns whether it was one. */
    private boolean answersAsRepeat(String clOrdId) {
        if (request.stale()) {
            rejectRepeat(clOrdId, stale());
        } else if (request.isPossResend() && lastOn(clOrdId).isPresent()) {
            replies.status(lastOn(clOrdId).orElseThrow());
        } else if (wasSentBefore(clOrdId)) {
            rejectRepeat(clOrdId, sentBefore());
        } else if (open(clOrdId).isPresent()) {
            rejectRepeat(clOrdId, inUse());
        } else {
            return false;
        }
        return true;
    }

    private void rejectRepeat(String clOrdId, Refusal refusal) {
        lastOn(clOrdId)
                .filter(last -> last.orderId().isPresent())
                .ifPresentOrElse(last -> replies.reject(refusal, last), () -> replies.reject(refusal));
    }

    private void tellStatus(String clOrdId) {
        lastOn(clOrdId).ifPresentOrElse(replies::status, () -> {
            String why = "this port has had no order " + Text.excerpt(clOrdId);
            replies.unknownStatus(new Refusal(Reason.UNKNOWN_ORDER, why, Refusal.ORDERS_RULE));
        });
    }

    private void change(boolean replace) {
        Rejects.Change change =
                new Rejects.Change(replace, request.clOrdId(), fields.required(Tags.ORIG_CL_ORD_ID), request.time());
        Optional<Order> open = open(change.origClOrdId());
        if (request.stale()) {
            replies.refuse(change, lastOn(change.origClOrdId()), Rejects.SEE_TEXT, stale());
        } else if (replace && request.isPossResend() && isMade(change)) {
            replies.status(lastOn(change.clOrdId()).orElseThrow());
        } else if (open.isEmpty()) {
            refuseUnknown(change);
        } else {
            try {
                submit(change, open.get());
            } catch (Refusal refusal) {
                int reason = open.get().pendingCancel.isPresent() ? Rejects.ALREADY_PENDING : Rejects.SEE_TEXT;
                replies.refuse(change, lastOn(change.origClOrdId()), reason, refusal);
            }
        }
    }

    private void submit(Rejects.Change change, Order order) {
        if (wasSentBefore(change.clOrdId())) {
            throw sentBefore();
        } else if (order.pendingCancel.isPresent()) {
            throw new Refusal(Reason.ORDER_ROUTED, "a cancel waits for its routed shares", Refusal.CHANGE_RULE);
        }
        requireSame(fields.find(Tags.SYMBOL), order.symbol, "symbol");
        // A cancel may call a short sale a plain sell.
        if (change.replace() || order.side == '1' || !fields.is(Tags.SIDE, "2")) {
            requireSame(fields.find(Tags.SIDE), String.valueOf(order.side), "side");
        }
        gateway.submit(change.replace() ? replace(order, change) : Cancel.of(order.id), note());
    }

    /** A tag that a replace leaves out stays as it is. One that it gives must agree with the order. */
    private Replace replace(Order order, Rejects.Change change) {
        if (!change.clOrdId().equals(order.clOrdId)) {
            requireShort(change.clOrdId());
            if (open(change.clOrdId()).isPresent()) {
                throw inUse();
            }
        }
        Optional<Long> quantity = fields.quantity(Tags.ORDER_QTY);
        Optional<Price> limit = Dialect.limit(fields, order.limit.isEmpty());
        Instructions held = gateway.engine().order(order.id).orElseThrow().instructions();
        if (!Dialect.agrees(fields, order.type, held)) {
            String why = "a replace changes only the price and the quantity";
            throw new Refusal(Reason.INCOMPATIBLE, why, Refusal.CHANGE_RULE);
        }
        requireSame(fields.find(Tags.ACCOUNT), order.account.orElse(""), "Account");
        // An order that the operator entered for this port has no capacity to disagree with.
        order.capacity.ifPresent(capacity -> requireSame(Dialect.capacity(fields), capacity, "capacity"));
        Replace plain = Replace.of(order.id);
        Replace sized = quantity.map(plain::withQuantity).orElse(plain);
        return limit.map(sized::withPrice).orElse(sized);
    }

    private void refuseUnknown(Rejects.Change change) {
        Optional<Report> finished = mailbox.latest(change.origClOrdId())
                .filter(report -> FINISHED.contains(report.get(Tags.EXEC_TYPE).orElse("")));
        if (finished.isPresent()) {
            String why = "too late: the order is no longer open";
            replies.refuse(
                    change, finished, Rejects.TOO_LATE, new Refusal(Reason.UNKNOWN_ORDER, why, Refusal.CHANGE_RULE));
            return;
        }
        // A replace may have given the order another ClOrdID. It must not look dead under the old one.
        Optional<Report> renamed = lastOn(change.origClOrdId())
                .filter(last -> last.orderId().flatMap(gateway.orders()::find).isPresent());
        String why = "this port has no open order " + Text.excerpt(change.origClOrdId());
        replies.refuse(
                change, renamed, Rejects.UNKNOWN_ORDER, new Refusal(Reason.UNKNOWN_ORDER, why, Refusal.CHANGE_RULE));
    }

    /** Returns whether a replace has been made already, so that both of its ClOrdIDs lead to one order. */
    private boolean isMade(Rejects.Change change) {
        Optional<Long> orderId = lastOn(change.clOrdId()).flatMap(Report::orderId);
        return orderId.isPresent()
                && orderId.equals(lastOn(change.origClOrdId()).flatMap(Report::orderId));
    }

    /**
     * A finished order's ClOrdID may be used again, but not by a message that says it may have been sent before. A stale
     * order does not use its ClOrdID up, since many clients count from 1 each day.
     */
    private boolean wasSentBefore(String clOrdId) {
        return (request.isPossDup() || request.isPossResend())
                && mailbox.latest(clOrdId)
                        .filter(report -> !report.is(Tags.TEXT, stale().text()))
                        .isPresent();
    }

    private Optional<Order> open(String clOrdId) {
        return gateway.orders().find(request.port(), clOrdId);
    }

    /** Returns the last report on the order that has this ClOrdID, or else on the last that had it. */
    private Optional<Report> lastOn(String clOrdId) {
        return open(clOrdId).flatMap(order -> mailbox.lastOnOrder(order.id)).or(() -> mailbox.lastOnOrder(clOrdId));
    }

    private static void requireShort(String clOrdId) {
        if (clOrdId.length() > MAX_CL_ORD_ID) {
            throw Refusal.incompatible("a ClOrdID has at most " + MAX_CL_ORD_ID + " characters");
        }
    }

    private static void requireSame(Optional<String> given, String held, String what) {
        if (!given.orElse(held).equals(held)) {
            throw new Refusal(Reason.INCOMPATIBLE, "the order has another " + what, Refusal.CHANGE_RULE);
        }
    }

    private static Refusal stale() {
        return new Refusal("stale", "it was first sent before this trading day began", Refusal.ORDERS_RULE);
    }

    private static Refusal sentBefore() {
        String why = "this possible duplicate was received before, and is not acted on again";
        return new Refusal(Reason.DUPLICATE_ID, why, Refusal.ORDERS_RULE);
    }

    private static Refusal inUse() {
        return new Refusal(Reason.DUPLICATE_ID, "an open order of this port has this ClOrdID", Refusal.ORDERS_RULE);
    }

    private Note note() {
        return request.note("request").with("time", request.time()).with("id", request.clOrdId());
    }
}
