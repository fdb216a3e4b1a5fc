package org.nacre.fix.orders;

import java.util.Optional;
import org.nacre.fix.store.Report;
import org.nacre.model.view.OrderView;
import quickfix.field.BusinessRejectReason;
import quickfix.field.ExecTransType;
import quickfix.field.MsgType;
import quickfix.field.OrdRejReason;
import quickfix.field.Side;

/** The answers to a request that changes nothing, which the gateway gives without a command to the engine. */
final class Replies {
    /** What a report says of its order, rather than of one event. */
    private static final int[] STATE = {
        Tags.ACCOUNT,
        Tags.SYMBOL,
        Tags.SIDE,
        Tags.ORDER_QTY,
        Tags.ORD_TYPE,
        Tags.PRICE,
        Tags.TIME_IN_FORCE,
        Tags.LEAVES_QTY,
        Tags.CUM_QTY,
        Tags.AVG_PX
    };

    private final Gateway gateway;
    private final Request request;

    Replies(Gateway gateway, Request request) {
        this.gateway = gateway;
        this.request = request;
    }

    /** Rejects a NewOrderSingle that has no order behind it. */
    void reject(Refusal refusal) {
        Fields fields = request.fields();
        send(noOrder(ExecTransType.NEW, fields.required(Tags.SYMBOL), fields.required(Tags.SIDE))
                .set(Tags.ORDER_QTY, fields.required(Tags.ORDER_QTY))
                .set(Tags.ORD_REJ_REASON, Rejects.orderReason(refusal.code()))
                .set(Tags.TEXT, refusal.text()));
    }

    /** Rejects a NewOrderSingle that has an order's ClOrdID. The client files this under that order, so it must be true of it. */
    void reject(Refusal refusal, Report last) {
        send(restated(last, ExecTransType.NEW, Reporter.REJECTED)
                .set(Tags.ORD_REJ_REASON, Rejects.orderReason(refusal.code()))
                .set(Tags.TEXT, refusal.text()));
    }

    /** Refuses a cancel or a replace, of the order that had this last report if there is one. */
    void refuse(Rejects.Change change, Optional<Report> last, int reason, Refusal refusal) {
        String orderId = last.flatMap(report -> report.get(Tags.ORDER_ID)).orElse(Rejects.NO_ORDER);
        char status = last.map(this::statusOf).orElse(Reporter.REJECTED);
        gateway.reply(request, Rejects.change(change, orderId, status, reason, refusal.text()));
    }

    /** Says how an order stands. As FIX 4.2 has it, the ExecType repeats the status, and no shares were just filled. */
    void status(Report last) {
        Report.Builder report = restated(last, ExecTransType.STATUS, statusOf(last));
        Optional<OrderView> open = open(last).flatMap(order -> gateway.engine().order(order.id));
        if (open.isEmpty()) {
            report.copy(last, Tags.ORD_REJ_REASON, Tags.TEXT);
        }
        open.flatMap(OrderView::workingPrice)
                .ifPresent(price -> report.set(Tags.WORKING_PRICE, price)
                        .set(Tags.DISPLAY_QTY, open.get().shown()));
        send(report);
    }

    /** Says that this port has had no such order. A report must name a symbol and a side, even if the request did not. */
    void unknownStatus(Refusal refusal) {
        Fields fields = request.fields();
        String symbol = fields.find(Tags.SYMBOL).orElse(Rejects.NO_ORDER);
        char side = fields.oneOf(Tags.SIDE, Dialect.SIDES).orElse(Side.UNDISCLOSED);
        send(noOrder(ExecTransType.STATUS, symbol, side)
                .set(Tags.ORDER_QTY, 0)
                .set(Tags.ORD_REJ_REASON, OrdRejReason.UNKNOWN_ORDER)
                .set(Tags.TEXT, refusal.text()));
    }

    void unsupported() {
        Fields fields = request.fields();
        gateway.reply(
                request,
                Report.of(MsgType.BUSINESS_MESSAGE_REJECT)
                        .set(Tags.REF_SEQ_NUM, request.sequence())
                        .set(Tags.REF_MSG_TYPE, request.type())
                        .setIfPresent(Tags.BUSINESS_REJECT_REF_ID, fields.find(idTag(request.type())))
                        .set(Tags.BUSINESS_REJECT_REASON, BusinessRejectReason.UNSUPPORTED_MESSAGE_TYPE)
                        .set(Tags.TEXT, "Unsupported Message Type: the exchange takes D, F, G, H and V")
                        .build());
    }

    /** Returns the tag by which FIX 4.2 tells one message of a type from another. */
    private static int idTag(String type) {
        return switch (type) {
            case "6" -> 23; // IOIid
            case "7" -> 2; // AdvId
            case "8", "Q" -> Tags.EXEC_ID;
            case "B" -> 148; // Headline
            case "C" -> 164; // EmailThreadID
            case "E", "K", "L", "M", "N", "m" -> 66; // ListID
            case "J", "P" -> 70; // AllocID
            case "R" -> 131; // QuoteReqID
            case "S", "Z", "a", "b", "i" -> 117; // QuoteID
            case "T" -> 162; // SettlInstID
            case "W", "X", "Y" -> 262; // MDReqID
            case "c", "d" -> 320; // SecurityReqID
            case "e", "f" -> 324; // SecurityStatusReqID
            case "g", "h" -> 335; // TradSesReqID
            case "k" -> 391; // ClientBidID
            case "l" -> 390; // BidID
            default -> Tags.CL_ORD_ID;
        };
    }

    private Report.Builder noOrder(char transaction, String symbol, Object side) {
        return start(Rejects.NO_ORDER, transaction, Reporter.REJECTED, Reporter.REJECTED)
                .setIfPresent(Tags.ACCOUNT, request.fields().find(Tags.ACCOUNT))
                .set(Tags.SYMBOL, symbol)
                .set(Tags.SIDE, side)
                .set(Tags.LEAVES_QTY, 0)
                .set(Tags.CUM_QTY, 0)
                .set(Tags.AVG_PX, 0);
    }

    private Report.Builder restated(Report last, char transaction, char type) {
        return start(last.get(Tags.ORDER_ID).orElseThrow(), transaction, type, statusOf(last))
                .copy(last, STATE);
    }

    private Report.Builder start(String orderId, char transaction, char type, char status) {
        return gateway.mailboxes()
                .executionReport(request.port(), orderId, transaction, type, status)
                .set(Tags.CL_ORD_ID, request.clOrdId())
                .set(Tags.LAST_SHARES, 0)
                .set(Tags.LAST_PX, 0)
                .set(Tags.TRANSACT_TIME, request.time());
    }

    private char statusOf(Report last) {
        return open(last)
                .map(Order::status)
                .orElseGet(() -> last.get(Tags.ORD_STATUS).orElseThrow().charAt(0));
    }

    private Optional<Order> open(Report last) {
        return last.orderId().flatMap(gateway.orders()::find);
    }

    private void send(Report.Builder report) {
        gateway.reply(request, report.build());
    }
}
