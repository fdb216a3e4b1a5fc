package org.nacre.fix.orders;

import java.util.List;
import java.util.Optional;
import org.nacre.fix.store.Note;
import org.nacre.fix.store.Report;
import org.nacre.model.Price;
import org.nacre.model.Reason;
import org.nacre.model.command.AwayFill;
import org.nacre.model.command.Cancel;
import org.nacre.model.command.Command;
import org.nacre.model.command.Replace;
import org.nacre.model.event.CancelPending;
import org.nacre.model.event.ChangeRefused;
import org.nacre.model.event.Event;
import org.nacre.model.event.OrderAccepted;
import org.nacre.model.event.OrderCancelled;
import org.nacre.model.event.OrderDecremented;
import org.nacre.model.event.OrderEvent;
import org.nacre.model.event.OrderFilledAway;
import org.nacre.model.event.OrderMoved;
import org.nacre.model.event.OrderPriced;
import org.nacre.model.event.OrderRefilled;
import org.nacre.model.event.OrderRejected;
import org.nacre.model.event.OrderReplaced;
import org.nacre.model.event.OrderRested;
import org.nacre.model.event.Trade;
import org.nacre.model.event.WalkStopped;
import quickfix.field.ExecTransType;

/**
 * Turns one command's events into reports. It reads no clock and no socket, so a replay of the journal makes the same
 * reports, with the same ids.
 */
final class Reporter {
    /** The values of ExecType (150) and OrdStatus (39). */
    static final char NEW = '0';

    static final char PARTLY_FILLED = '1';
    static final char FILLED = '2';
    static final char CANCELLED = '4';
    static final char REPLACED = '5';
    static final char PENDING_CANCEL = '6';
    static final char REJECTED = '8';
    static final char EXPIRED = 'C';
    static final char RESTATED = 'D';

    private static final int REPRICED = 3;
    private static final int DECREMENTED = 5;
    private static final int REFILLED = 6;

    private static final String DISCONNECTED =
            new Refusal("disconnected", "the port has cancel-on-disconnect", Refusal.CHANGE_RULE).text();

    private record Fill(long id, long shares, Price price, Optional<String> market) {}

    private final Orders orders;
    private final Mailboxes mailboxes;
    private final Command command;
    private final List<Event> events;
    private final String time;

    /** The ClOrdID of a client's cancel or replace, until the first report on it. */
    private Optional<String> unanswered;

    Reporter(Orders orders, Mailboxes mailboxes, Command command, Note note, List<Event> events) {
        this.orders = orders;
        this.mailboxes = mailboxes;
        this.command = command;
        this.events = events;
        time = note.text("time");
        unanswered = command instanceof Cancel || command instanceof Replace ? note.find("id") : Optional.empty();
    }

    void report() {
        for (Event event : events) {
            if (event instanceof Trade trade) {
                Fill fill = new Fill(trade.tradeId(), trade.quantity(), trade.price(), Optional.empty());
                fill(orders.get(trade.buyOrderId()), fill, trade.buyOpen());
                fill(orders.get(trade.sellOrderId()), fill, trade.sellOpen());
            } else if (event instanceof OrderEvent about && !(event instanceof WalkStopped)) {
                report(orders.get(about.orderId()), about);
            }
        }
    }

    private void report(Order order, OrderEvent event) {
        if (event instanceof OrderAccepted) {
            send(order, placed(open(order, NEW, NEW), order, event));
        } else if (event instanceof OrderRested rested) {
            if (!rested.workingPrice().equals(order.workingPrice)) {
                restate(order, rested, REPRICED);
            }
        } else if (event instanceof OrderMoved moved) {
            restate(order, moved, REPRICED);
        } else if (event instanceof OrderRefilled refilled) {
            restate(order, refilled, REFILLED);
        } else if (event instanceof OrderDecremented decrement) {
            order.quantity -= decrement.quantity();
            order.leaves = decrement.open();
            send(order, restatement(order, event, DECREMENTED));
        } else if (event instanceof OrderFilledAway away) {
            // The engine may have been given another price: see FillBeyondLimit.
            Price price = command instanceof AwayFill booked ? booked.price() : away.price();
            Fill fill = new Fill(away.tradeId(), away.quantity(), price, Optional.of("AWAY"));
            fill(order, fill, order.leaves - away.quantity());
        } else if (event instanceof OrderReplaced replaced) {
            replace(order, replaced);
        } else if (event instanceof CancelPending) {
            awaitCancel(order, event);
        } else if (event instanceof OrderCancelled) {
            cancel(order, event);
        } else if (event instanceof OrderRejected) {
            int reason = Rejects.orderReason(event.reason().code());
            finish(order, describe(order, REJECTED, REJECTED, order.clOrdId).set(Tags.ORD_REJ_REASON, reason), event);
        } else if (event instanceof ChangeRefused) {
            String text = Refusal.text(event.explanation());
            answer(order).ifPresent(id -> refuse(order, command instanceof Replace, id, Rejects.SEE_TEXT, text));
        }
    }

    private void fill(Order order, Fill fill, long open) {
        order.fill(fill.shares(), fill.price(), open);
        send(
                order,
                describe(order, order.leaves == 0 ? FILLED : PARTLY_FILLED, order.status(), order.clOrdId)
                        .set(Tags.LEAVES_QTY, order.leaves)
                        .set(Tags.LAST_SHARES, fill.shares())
                        .set(Tags.LAST_PX, fill.price())
                        .set(Tags.TRADE_ID, orders.tradeId(fill.id()))
                        .setIfPresent(Tags.LAST_MKT, fill.market()));
        if (order.leaves == 0) {
            orders.remove(order);
            String text = new Refusal(Reason.UNKNOWN_ORDER, "the order was filled first", Refusal.CHANGE_RULE).text();
            waitingCancel(order).ifPresent(id -> refuse(order, false, id, Rejects.TOO_LATE, text));
        }
    }

    private void replace(Order order, OrderReplaced event) {
        String before = order.clOrdId;
        answer(order).ifPresent(id -> orders.rename(order, id));
        order.quantity = event.quantity();
        order.leaves = event.open();
        order.limit = event.price();
        if (!event.isTimestampKept()) {
            order.workingPrice = event.price();
        }
        Report.Builder report = open(order, REPLACED, order.status() == NEW ? REPLACED : order.status());
        send(order, placed(report.set(Tags.ORIG_CL_ORD_ID, before), order, event));
    }

    private void awaitCancel(Order order, Event event) {
        if (order.pendingCancel.isEmpty()) {
            order.pendingCancel = answer(order).or(() -> Optional.of(order.clOrdId));
            Report.Builder report = toCancel(order, PENDING_CANCEL, waitingCancel(order));
            send(order, report.set(Tags.LEAVES_QTY, order.leaves).set(Tags.TEXT, why(order, event)));
        }
    }

    private void cancel(Order order, Event event) {
        char type = event.reason().equals(Reason.EXPIRED) ? EXPIRED : CANCELLED;
        finish(order, toCancel(order, type, answer(order).or(() -> waitingCancel(order))), event);
    }

    private Report.Builder toCancel(Order order, char type, Optional<String> request) {
        return describe(order, type, type, request.orElse(order.clOrdId))
                .setIfPresent(Tags.ORIG_CL_ORD_ID, request.map(unused -> order.clOrdId));
    }

    private void finish(Order order, Report.Builder report, Event event) {
        orders.remove(order);
        send(order, report.set(Tags.LEAVES_QTY, 0).set(Tags.TEXT, why(order, event)));
    }

    /** To the engine a cancel on disconnect is one that the member asked for. */
    private static String why(Order order, Event event) {
        boolean cancelled = event instanceof CancelPending || event.reason().equals(Reason.USER);
        return order.disconnected && cancelled ? DISCONNECTED : Refusal.text(event.explanation());
    }

    private void refuse(Order order, boolean replace, String clOrdId, int reason, String text) {
        Rejects.Change change = new Rejects.Change(replace, clOrdId, order.clOrdId, time);
        mailboxes.send(order.port, Rejects.change(change, order.id, order.status(), reason, text));
    }

    private void restate(Order order, OrderPriced event, int reason) {
        send(order, priced(restatement(order, event, reason), order, event));
    }

    private Report.Builder restatement(Order order, Event event, int reason) {
        return open(order, RESTATED, order.status())
                .set(Tags.RESTATEMENT_REASON, reason)
                .set(Tags.TEXT, Refusal.text(event.explanation()));
    }

    /** If the order goes straight to the book, its acknowledgement says where, and no restatement follows. */
    private Report.Builder placed(Report.Builder report, Order order, Event entry) {
        for (Event next : events.subList(events.indexOf(entry) + 1, events.size())) {
            if (next instanceof OrderRested rested && rested.orderId() == order.id) {
                return priced(report, order, rested);
            } else if (!(next instanceof WalkStopped)) {
                break;
            }
        }
        return report;
    }

    private static Report.Builder priced(Report.Builder report, Order order, OrderPriced event) {
        order.workingPrice = event.workingPrice();
        return report.setIfPresent(Tags.WORKING_PRICE, event.workingPrice()).set(Tags.DISPLAY_QTY, event.shown());
    }

    private Report.Builder open(Order order, char type, char status) {
        return describe(order, type, status, order.clOrdId).set(Tags.LEAVES_QTY, order.leaves);
    }

    private Report.Builder describe(Order order, char type, char status, String clOrdId) {
        Report.Builder report = mailboxes
                .executionReport(order.port, order.id, ExecTransType.NEW, type, status)
                .set(Tags.CL_ORD_ID, clOrdId)
                .setIfPresent(Tags.ACCOUNT, order.account)
                .set(Tags.SYMBOL, order.symbol)
                .set(Tags.SIDE, order.side)
                .set(Tags.ORDER_QTY, order.quantity)
                .set(Tags.ORD_TYPE, order.type)
                .setIfPresent(Tags.PRICE, order.limit)
                .setIfPresent(Tags.TIME_IN_FORCE, order.timeInForce)
                .set(Tags.CUM_QTY, order.filled())
                .set(Tags.AVG_PX, order.averagePrice())
                .set(Tags.TRANSACT_TIME, time);
        return type == FILLED || type == PARTLY_FILLED
                ? report
                : report.set(Tags.LAST_SHARES, 0).set(Tags.LAST_PX, 0);
    }

    /** Takes the request's ClOrdID, if this order is the one that it asked about. */
    private Optional<String> answer(Order order) {
        boolean asked = command instanceof Cancel cancel
                ? cancel.orderId() == order.id
                : command instanceof Replace replace && replace.orderId() == order.id;
        if (!asked) {
            return Optional.empty();
        }
        Optional<String> request = unanswered;
        unanswered = Optional.empty();
        return request;
    }

    /** Returns the ClOrdID of a client's cancel that waits. One that the client did not ask for has the order's. */
    private static Optional<String> waitingCancel(Order order) {
        return order.pendingCancel.filter(id -> !id.equals(order.clOrdId));
    }

    private void send(Order order, Report.Builder report) {
        mailboxes.send(order.port, report.build());
    }
}
