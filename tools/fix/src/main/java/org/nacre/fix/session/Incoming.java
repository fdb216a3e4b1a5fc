package org.nacre.fix.session;

import static quickfix.field.SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE;
import static quickfix.field.SessionRejectReason.INCORRECT_NUMINGROUP_COUNT_FOR_REPEATING_GROUP;
import static quickfix.field.SessionRejectReason.INVALID_MSGTYPE;
import static quickfix.field.SessionRejectReason.INVALID_TAG_NUMBER;
import static quickfix.field.SessionRejectReason.REQUIRED_TAG_MISSING;
import static quickfix.field.SessionRejectReason.TAG_SPECIFIED_WITHOUT_A_VALUE;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nacre.fix.store.Timestamps;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.FieldException;
import quickfix.FieldMap;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.SessionID;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.OrigSendingTime;
import quickfix.field.PossDupFlag;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;

/**
 * A client's message, and the first thing in it that FIX 4.2 forbids. Tags that the exchange has no use for are let
 * through. Only plain FIX minds their order and the count of a repeating group.
 */
final class Incoming extends Message {
    private static final long serialVersionUID = 1;
    private static final DataDictionary LENIENT = standardDictionary(false);
    private static final DataDictionary STRICT = standardDictionary(true);
    private static final Pattern NO_NUMBER = Pattern.compile("\u0001(\\d{1,3})=(?!\\d{1,9}\u0001)([^\u0001]*)");
    private static final int[] REQUIRED = {
        MsgSeqNum.FIELD, MsgType.FIELD, SenderCompID.FIELD, TargetCompID.FIELD, SendingTime.FIELD
    };

    private @Nullable FieldException flaw;

    private Incoming(String text, @Nullable DataDictionary dictionary) throws InvalidMessage {
        // The framer has seen to the checksum.
        fromString(text, dictionary, true, false);
        flaw = getException();
    }

    /** Parses what the framer cut out. The failure never quotes it, since it may hold a password. */
    static Incoming parse(String text, boolean plain) throws GarbledException {
        Incoming message = read(text, plain ? STRICT : LENIENT)
                .or(() -> read(text, null).filter(Incoming::hasCountThatIsNoNumber))
                .orElseThrow(() -> new GarbledException("a message is garbled"));
        if (plain && message.flaw != null) {
            // The strict parser stops at a header tag in the body, but the session needs the whole header.
            FieldException first = message.flaw;
            message = read(text, LENIENT).orElse(message);
            message.flaw = first;
        }
        message.inspect(plain);
        return message;
    }

    Optional<FieldException> flaw() {
        return Optional.ofNullable(flaw);
    }

    /** Throws what the session answers with a Reject. */
    void requireSound() {
        if (flaw != null) {
            throw flaw;
        }
    }

    String type() {
        return inHeader(MsgType.FIELD);
    }

    /** Returns a field of the header, or nothing if it is missing. */
    String inHeader(int tag) {
        return getHeader().getOptionalString(tag).orElse("");
    }

    Optional<Instant> time(int headerTag) {
        return getHeader().getOptionalString(headerTag).flatMap(Timestamps::parse);
    }

    boolean isPossDup() {
        return inHeader(PossDupFlag.FIELD).equals("Y");
    }

    /** Returns MsgSeqNum, or -1 if it is no number of up to nine digits. */
    int sequence() {
        return count(getHeader(), MsgSeqNum.FIELD);
    }

    /**
     * Puts right what would make QuickFIX/J hang up. It can then count the message and hand it on in its turn, to be
     * rejected for its flaw.
     */
    void mendHeader(SessionID session) {
        if (flaw == null) {
            return;
        }
        Header header = getHeader();
        if (inHeader(SenderCompID.FIELD).isEmpty()) {
            header.setString(SenderCompID.FIELD, session.getTargetCompID());
        }
        if (inHeader(TargetCompID.FIELD).isEmpty()) {
            header.setString(TargetCompID.FIELD, session.getSenderCompID());
        }
        String sent = time(SendingTime.FIELD).map(Timestamps::format).orElseGet(Timestamps::now);
        header.setString(SendingTime.FIELD, sent);
        // One that is missing stays so: QuickFIX/J rejects that itself, even in a message whose number it has seen.
        if (header.isSetField(OrigSendingTime.FIELD)) {
            header.setString(OrigSendingTime.FIELD, sent);
        }
        header.setBoolean(PossDupFlag.FIELD, isPossDup());
    }

    /** Returns a field of up to nine digits, or -1 if it is anything else. */
    static int count(FieldMap fields, int tag) {
        String digits = fields.getOptionalString(tag).orElse("");
        boolean fits =
                !digits.isEmpty() && digits.length() <= 9 && digits.chars().allMatch(c -> c >= '0' && c <= '9');
        return fits ? Integer.parseInt(digits) : -1;
    }

    private static Optional<Incoming> read(String text, @Nullable DataDictionary dictionary) {
        try {
            return Optional.of(new Incoming(text, dictionary));
        } catch (InvalidMessage | RuntimeException garbled) {
            return Optional.empty();
        }
    }

    /** QuickFIX/J takes such a message for garbled, and the client would send it again for ever. */
    private boolean hasCountThatIsNoNumber() {
        flaw = null;
        NO_NUMBER.matcher(toRawString()).results().forEach(field -> {
            int tag = Integer.parseInt(field.group(1));
            int reason = field.group(2).isEmpty() ? TAG_SPECIFIED_WITHOUT_A_VALUE : INCORRECT_DATA_FORMAT_FOR_VALUE;
            note(LENIENT.isGroup(type(), tag), reason, tag);
        });
        return flaw != null;
    }

    private void inspect(boolean plain) {
        for (int tag : REQUIRED) {
            note(!getHeader().isSetField(tag), REQUIRED_TAG_MISSING, tag);
            note(inHeader(tag).isEmpty(), TAG_SPECIFIED_WITHOUT_A_VALUE, tag);
        }
        note(!LENIENT.isMsgType(type()) && !type().startsWith("U"), INVALID_MSGTYPE, MsgType.FIELD);
        for (FieldMap part : List.of(getHeader(), this)) {
            part.iterator().forEachRemaining(field -> {
                int tag = field.getTag();
                note(tag <= 0, INVALID_TAG_NUMBER, tag);
                note(field.getObject().equals(""), TAG_SPECIFIED_WITHOUT_A_VALUE, tag);
                boolean miscounted = plain && STRICT.isGroup(type(), tag) && count(this, tag) != getGroupCount(tag);
                note(miscounted, INCORRECT_NUMINGROUP_COUNT_FOR_REPEATING_GROUP, tag);
            });
        }
        boolean again = isPossDup();
        String flag = inHeader(PossDupFlag.FIELD);
        note(!again && !flag.isEmpty() && !flag.equals("N"), INCORRECT_DATA_FORMAT_FOR_VALUE, PossDupFlag.FIELD);
        inspectTime(SendingTime.FIELD, plain || again);
        if (again && !type().equals(MsgType.SEQUENCE_RESET)) {
            note(!getHeader().isSetField(OrigSendingTime.FIELD), REQUIRED_TAG_MISSING, OrigSendingTime.FIELD);
            inspectTime(OrigSendingTime.FIELD, true);
        }
    }

    /** A time that is to be compared must be a real one, and in a form that QuickFIX/J reads. */
    private void inspectTime(int tag, boolean compared) {
        Optional<Instant> time = compared ? time(tag) : Optional.empty();
        boolean sound = compared
                ? time.isPresent()
                : Timestamps.SHAPE.matcher(inHeader(tag)).matches();
        note(!sound, INCORRECT_DATA_FORMAT_FOR_VALUE, tag);
        if (time.isPresent() && inHeader(tag).contains(".")) {
            getHeader().setString(tag, Timestamps.format(time.get()));
        }
    }

    private void note(boolean wrong, int reason, int tag) {
        if (wrong && flaw == null) {
            flaw = new FieldException(reason, tag);
        }
    }

    private static DataDictionary standardDictionary(boolean strict) {
        try {
            DataDictionary dictionary = new DataDictionary("FIX42.xml");
            dictionary.setCheckFieldsOutOfOrder(strict);
            dictionary.setCheckUnorderedGroupFields(false);
            return dictionary;
        } catch (ConfigError e) {
            throw new IllegalStateException("QuickFIX/J lacks its own dictionary", e);
        }
    }
}
