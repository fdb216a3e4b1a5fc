package org.nacre.fix.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.fix.store.SessionStore;
import org.nacre.fix.store.Timestamps;
import org.nacre.scenario.Login;
import quickfix.FixVersions;
import quickfix.Message;
import quickfix.field.BeginString;
import quickfix.field.EncryptMethod;
import quickfix.field.HeartBtInt;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.Password;
import quickfix.field.RawData;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;
import quickfix.field.Text;

/**
 * Judges a connection's first message before any session sees it. QuickFIX/J acts on {@code 141=Y} before it asks the
 * application, so a stranger could otherwise reset a port's sequence numbers.
 */
final class Logons {
    private Logons() {}

    /** Returns why this Logon is refused, if it is. It does not tell an unknown port from a wrong password. */
    static Optional<String> objection(Message logon, Optional<Login> login) {
        if (!logon.getHeader().getOptionalString(TargetCompID.FIELD).equals(Optional.of(SessionStore.COMP_ID))) {
            return Optional.of("TargetCompID (56) must be " + SessionStore.COMP_ID);
        } else if (login.isEmpty()
                || !login.get().password().map(secret -> gives(logon, secret)).orElse(true)) {
            return Optional.of("SenderCompID (49) is not a port of this venue, or the password is wrong");
        } else if (logon.getException() != null) {
            return Optional.of("tag " + logon.getException().getField() + " is repeated or out of place");
        } else if (!logon.getOptionalString(EncryptMethod.FIELD).orElse("0").equals("0")) {
            return Optional.of("EncryptMethod (98) must be 0");
        } else if (heartbeatSeconds(logon).isEmpty()) {
            return Optional.of("HeartBtInt (108) must be from 0 to 99999 seconds");
        }
        return Optional.empty();
    }

    static Optional<Integer> heartbeatSeconds(Message logon) {
        return logon.getOptionalString(HeartBtInt.FIELD)
                .filter(seconds -> seconds.matches("\\d{1,5}"))
                .map(Integer::valueOf);
    }

    /** Returns a Logout that belongs to no session, and so uses up none of a port's numbers. */
    static String refusal(String sender, String why) {
        Message logout = new Message();
        Message.Header header = logout.getHeader();
        header.setString(BeginString.FIELD, FixVersions.BEGINSTRING_FIX42);
        header.setString(MsgType.FIELD, MsgType.LOGOUT);
        header.setString(SenderCompID.FIELD, SessionStore.COMP_ID);
        header.setString(TargetCompID.FIELD, sender);
        header.setInt(MsgSeqNum.FIELD, 1);
        header.setString(SendingTime.FIELD, Timestamps.now());
        logout.setString(Text.FIELD, why);
        return logout.toString();
    }

    /** FIX 4.2 has only RawData for a password, but most clients use the later tag. */
    private static boolean gives(Message logon, String password) {
        return IntStream.of(Password.FIELD, RawData.FIELD)
                .mapToObj(logon::getOptionalString)
                .flatMap(Optional::stream)
                .anyMatch(given -> MessageDigest.isEqual(given.getBytes(ISO_8859_1), password.getBytes(UTF_8)));
    }
}
