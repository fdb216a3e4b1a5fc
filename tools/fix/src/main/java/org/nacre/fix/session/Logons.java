package org.nacre.fix.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.nacre.scenario.io.Text.excerpt;

import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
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
import quickfix.field.OrigSendingTime;
import quickfix.field.Password;
import quickfix.field.RawData;
import quickfix.field.ResetSeqNumFlag;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;
import quickfix.field.Text;

/**
 * Judges a Logon before any session sees it. QuickFIX/J acts on {@code 141=Y} before it has checked the rest, and counts
 * a Logon that it refuses, so every reason that it could find to refuse one is looked for here first.
 */
final class Logons {
    private Logons() {}

    /** Returns why a message is of another version of FIX, if it is. */
    static Optional<String> wrongVersion(Incoming message) {
        return Optional.of(message.inHeader(BeginString.FIELD))
                .filter(version -> !version.equals(FixVersions.BEGINSTRING_FIX42))
                .map(version -> "BeginString (8) must be FIX.4.2, not " + excerpt(version));
    }

    /** Returns why this Logon may not have a port, if it may not. It does not tell an unknown port from a wrong password. */
    static Optional<String> notAllowed(Incoming logon, Optional<Login> login) {
        boolean allowed = login.isPresent()
                && login.get().password().map(secret -> gives(logon, secret)).orElse(true);
        return wrongTarget(logon)
                .or(() -> unless(allowed, "SenderCompID (49) is not a port of this venue, or the password is wrong"));
    }

    /** Returns why a port's session cannot take this Logon, if it cannot. */
    static Optional<String> objection(Incoming logon, SessionStore store, boolean plain) {
        String reset = logon.getOptionalString(ResetSeqNumFlag.FIELD).orElse("N");
        int expected = reset.equals("Y") ? 1 : store.getNextTargetMsgSeqNum();
        String port = store.id().getTargetCompID();
        return logon.flaw()
                .map(flaw -> "tag " + flaw.getField() + ": "
                        + String.valueOf(flaw.getMessage()).replaceFirst(", field=.*", ""))
                .or(() -> wrongTarget(logon))
                .or(() -> unless(logon.inHeader(SenderCompID.FIELD).equals(port), "SenderCompID (49) must not change"))
                .or(() -> unless(
                        logon.getOptionalString(EncryptMethod.FIELD).orElse("0").equals("0"),
                        "EncryptMethod (98) must be 0"))
                .or(() ->
                        unless(heartbeatSeconds(logon).isPresent(), "HeartBtInt (108) must be from 0 to 99999 seconds"))
                .or(() -> unless(reset.matches("[YN]"), "ResetSeqNumFlag (141) must be Y or N"))
                .or(() -> wrongTime(logon, plain))
                .or(() -> wrongNumber(logon))
                .or(() -> unless(
                        logon.sequence() >= expected,
                        "MsgSeqNum too low, expecting " + expected + " but received " + logon.sequence()));
    }

    static Optional<String> wrongNumber(Incoming message) {
        return unless(message.sequence() >= 0, "MsgSeqNum (34) is not a number from 1 to 999999999");
    }

    static Optional<Integer> heartbeatSeconds(Message logon) {
        return logon.getOptionalString(HeartBtInt.FIELD)
                .filter(seconds -> seconds.matches("\\d{1,5}"))
                .map(Integer::valueOf);
    }

    /** Returns a Logout that belongs to no session, and so uses up none of a port's numbers. */
    static Message refusal(String sender, String why) {
        Message logout = new Message();
        Message.Header header = logout.getHeader();
        header.setString(BeginString.FIELD, FixVersions.BEGINSTRING_FIX42);
        header.setString(MsgType.FIELD, MsgType.LOGOUT);
        header.setString(SenderCompID.FIELD, SessionStore.COMP_ID);
        header.setString(TargetCompID.FIELD, sender);
        header.setInt(MsgSeqNum.FIELD, 1);
        header.setString(SendingTime.FIELD, Timestamps.now());
        logout.setString(Text.FIELD, why);
        return logout;
    }

    private static Optional<String> wrongTarget(Incoming logon) {
        return unless(
                logon.inHeader(TargetCompID.FIELD).equals(SessionStore.COMP_ID),
                "TargetCompID (56) must be " + SessionStore.COMP_ID);
    }

    private static Optional<String> wrongTime(Incoming logon, boolean plain) {
        Instant now = Clock.systemUTC().instant();
        Instant sent = logon.time(SendingTime.FIELD).orElse(now);
        if (plain && Duration.between(sent, now).abs().compareTo(PlainFix.MAX_LATENCY) > 0) {
            return Optional.of("SendingTime accuracy problem: 52 is over 120 s off");
        }
        return unless(
                !logon.isPossDup()
                        || !logon.time(OrigSendingTime.FIELD).orElse(sent).isAfter(sent),
                "OrigSendingTime (122) is after SendingTime (52)");
    }

    /** FIX 4.2 has only RawData for a password, but most clients use the later tag. */
    private static boolean gives(Message logon, String password) {
        return IntStream.of(Password.FIELD, RawData.FIELD)
                .mapToObj(logon::getOptionalString)
                .flatMap(Optional::stream)
                .anyMatch(given -> MessageDigest.isEqual(given.getBytes(ISO_8859_1), password.getBytes(UTF_8)));
    }

    private static Optional<String> unless(boolean holds, String objection) {
        return holds ? Optional.empty() : Optional.of(objection);
    }
}
