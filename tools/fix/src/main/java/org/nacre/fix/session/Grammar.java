package org.nacre.fix.session;

import static quickfix.field.SessionRejectReason.INVALID_MSGTYPE;
import static quickfix.field.SessionRejectReason.INVALID_TAG_NUMBER;
import static quickfix.field.SessionRejectReason.TAG_SPECIFIED_WITHOUT_A_VALUE;

import java.net.ProtocolException;
import java.util.List;
import org.nacre.fix.orders.Fields;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.FieldException;
import quickfix.FieldMap;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;

/** What FIX 4.2 asks of every message. Tags that the exchange has no use for are let through, in any order. */
final class Grammar {
    private static final DataDictionary FIX_42 = standardDictionary();

    private Grammar() {}

    /** Parses a message that a session can count. The failure never quotes it, since it may hold a password. */
    static Message parse(String text) throws ProtocolException {
        Message message;
        try {
            message = new Message(text, FIX_42, true);
        } catch (InvalidMessage | RuntimeException e) {
            throw new ProtocolException("a message is garbled");
        }
        for (int tag : new int[] {MsgType.FIELD, SenderCompID.FIELD, TargetCompID.FIELD, MsgSeqNum.FIELD}) {
            if (value(message.getHeader(), tag).isEmpty()) {
                throw new ProtocolException("a header lacks tag " + tag);
            }
        }
        if (sequence(message) < 0) {
            throw new ProtocolException("MsgSeqNum (34) is not a number from 1 to 999999999");
        }
        return message;
    }

    /** Throws what the session answers with a Reject. */
    static void check(Message message) {
        if (message.getException() != null) {
            throw message.getException();
        }
        if (!FIX_42.isMsgType(type(message)) && !type(message).startsWith("U")) {
            throw new FieldException(INVALID_MSGTYPE, MsgType.FIELD);
        }
        for (FieldMap part : List.of(message.getHeader(), message)) {
            part.iterator().forEachRemaining(field -> {
                if (field.getTag() <= 0) {
                    throw new FieldException(INVALID_TAG_NUMBER, field.getTag());
                } else if (field.getObject().equals("")) {
                    throw new FieldException(TAG_SPECIFIED_WITHOUT_A_VALUE, field.getTag());
                }
            });
        }
        new Fields(message.getHeader()).requireTimestamp(SendingTime.FIELD);
    }

    static String type(Message message) {
        return value(message.getHeader(), MsgType.FIELD);
    }

    static String sender(Message message) {
        return value(message.getHeader(), SenderCompID.FIELD);
    }

    static int sequence(Message message) {
        return count(message.getHeader(), MsgSeqNum.FIELD);
    }

    /** Returns a field of up to nine digits, or -1 if it is anything else. */
    static int count(FieldMap fields, int tag) {
        String digits = value(fields, tag);
        boolean fits =
                !digits.isEmpty() && digits.length() <= 9 && digits.chars().allMatch(c -> c >= '0' && c <= '9');
        return fits ? Integer.parseInt(digits) : -1;
    }

    private static String value(FieldMap fields, int tag) {
        return fields.getOptionalString(tag).orElse("");
    }

    private static DataDictionary standardDictionary() {
        try {
            DataDictionary dictionary = new DataDictionary("FIX42.xml");
            dictionary.setCheckFieldsOutOfOrder(false);
            dictionary.setCheckUnorderedGroupFields(false);
            return dictionary;
        } catch (ConfigError e) {
            throw new IllegalStateException("QuickFIX/J lacks its own dictionary", e);
        }
    }
}
