package org.nacre.fix.orders;

import java.util.Map;
import java.util.Optional;
import org.nacre.fix.store.Mailbox;
import org.nacre.fix.store.Report;
import org.nacre.fix.store.SessionStore;
import quickfix.field.MsgType;

/** Takes reports to the ports' mailboxes. A port with no session, as the operator's is, gets none. */
final class Mailboxes {
    private final Map<String, SessionStore> sessions;

    Mailboxes(Map<String, SessionStore> sessions) {
        this.sessions = sessions;
    }

    /** Starts the port's next ExecutionReport. Its ExecID is its place in the mailbox, which a replay repeats. */
    Report.Builder executionReport(String port, Object orderId, char transaction, char type, char status) {
        return Report.of(MsgType.EXECUTION_REPORT)
                .set(
                        Tags.EXEC_ID,
                        port + "-" + of(port).map(box -> box.size() + 1).orElse(0))
                .set(Tags.ORDER_ID, orderId)
                .set(Tags.EXEC_TRANS_TYPE, transaction)
                .set(Tags.EXEC_TYPE, type)
                .set(Tags.ORD_STATUS, status);
    }

    void send(String port, Report report) {
        of(port).ifPresent(box -> box.add(report));
    }

    Optional<Mailbox> of(String port) {
        return Optional.ofNullable(sessions.get(port)).map(SessionStore::mailbox);
    }
}
