package org.nacre.fix.orders;

import org.nacre.fix.store.Note;
import org.nacre.fix.store.Timestamps;
import quickfix.Message;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.PossDupFlag;
import quickfix.field.PossResend;

/**
 * An application message from a client.
 *
 * @param stale whether it was first sent before this data folder began
 * @param time when the server took it
 */
record Request(String port, Fields header, Fields fields, boolean stale, String time) {
    static Request of(String port, Message message, boolean stale) {
        return new Request(port, new Fields(message.getHeader()), new Fields(message), stale, Timestamps.now());
    }

    String type() {
        return header.required(MsgType.FIELD);
    }

    String clOrdId() {
        return fields.required(Tags.CL_ORD_ID);
    }

    String sequence() {
        return header.required(MsgSeqNum.FIELD);
    }

    /** Returns whether the client's session layer sends it again, to fill a gap in the sequence numbers. */
    boolean isPossDup() {
        return header.is(PossDupFlag.FIELD, "Y");
    }

    /** Returns whether the client's application sends it again, because it does not know what became of it. */
    boolean isPossResend() {
        return header.is(PossResend.FIELD, "Y");
    }

    /** Starts the note of a journal line that this request caused. */
    Note note(String kind) {
        return new Note(kind).with("port", port).with("seq", sequence());
    }
}
