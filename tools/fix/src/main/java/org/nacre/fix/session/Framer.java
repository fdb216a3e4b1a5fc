package org.nacre.fix.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Cuts a stream into FIX messages. It refuses an oversized one from its length, before the body arrives. */
final class Framer {
    /** The longest body, in bytes. */
    static final int MAX_BODY = 8192;

    private static final byte SOH = 1;
    private static final String START = "8=FIX";

    /** In these patterns a question mark stands for any byte. */
    private static final String TRAILER = "\u000110=???\u0001";

    private static final String LENGTH = "\u00019=";
    private static final String NO_START = "a message must begin with 8=FIX.4.2 and BodyLength (9)";
    private static final String WRONG_LENGTH = "BodyLength (9) does not end at CheckSum (10)";
    private static final int MAX_VERSION = "8=FIXT.1.1".length() + 8;
    private static final int MAX_DIGITS = 9;

    private Framer() {}

    /**
     * Takes the next message from the buffer, if all of it is there.
     *
     * @throws GarbledException after passing over the bad bytes, so that the next call may find a message
     */
    static Optional<String> next(ByteBuffer in) throws ProtocolException {
        while (in.hasRemaining() && Character.isWhitespace(in.get(in.position()) & 0xFF)) {
            in.get();
        }
        int start = in.position();
        int at = start;
        require(mayBe(in, at, START), in, NO_START);
        for (; at < in.limit() && in.get(at) != SOH; at++) {
            require(at - start < MAX_VERSION && (at == start || !is(in, at, START)), in, NO_START);
        }
        require(mayBe(in, at, LENGTH), in, NO_START);
        at += LENGTH.length();
        int length = 0;
        for (int first = at; at < in.limit() && in.get(at) != SOH; at++) {
            int digit = in.get(at) - '0';
            require(digit >= 0 && digit <= 9 && at - first < MAX_DIGITS, in, "BodyLength (9) is no length");
            length = 10 * length + digit;
            if (length > MAX_BODY) {
                throw new ProtocolException("BodyLength (9) is over " + MAX_BODY);
            }
        }
        int end = at + length + TRAILER.length();
        if (end > in.limit()) {
            requireUnfinished(in, at);
            return Optional.empty();
        }
        require(is(in, at + length, TRAILER), in, WRONG_LENGTH);
        byte[] bytes = new byte[end - start];
        in.get(bytes);
        return Optional.of(checked(new String(bytes, ISO_8859_1)));
    }

    /** A length that is too great must not make the messages behind it wait for bytes that may never come. */
    private static void requireUnfinished(ByteBuffer in, int body) throws GarbledException {
        for (int at = body; at < in.limit(); at++) {
            if (is(in, at, TRAILER) && is(in, at + TRAILER.length(), START)) {
                in.position(at + TRAILER.length());
                throw new GarbledException(WRONG_LENGTH);
            }
        }
    }

    private static String checked(String message) throws GarbledException {
        int summed = message.length() - TRAILER.length() + 1;
        int sum = 0;
        for (int i = 0; i < summed; i++) {
            sum += message.charAt(i);
        }
        if (!message.regionMatches(summed + "10=".length(), Integer.toString(1000 + (sum & 0xFF)), 1, 3)) {
            throw new GarbledException("CheckSum (10) is wrong");
        }
        return message;
    }

    /** Unless something holds of the message in hand, moves on to where the next may start. */
    private static void require(boolean holds, ByteBuffer in, String otherwise) throws GarbledException {
        if (!holds) {
            do {
                in.get();
            } while (!mayBe(in, in.position(), START));
            throw new GarbledException(otherwise);
        }
    }

    private static boolean is(ByteBuffer in, int at, String pattern) {
        return at + pattern.length() <= in.limit() && mayBe(in, at, pattern);
    }

    /** Returns whether the bytes match a pattern as far as they have come. */
    private static boolean mayBe(ByteBuffer in, int at, String pattern) {
        for (int i = 0; i < pattern.length() && at + i < in.limit(); i++) {
            if (in.get(at + i) != pattern.charAt(i) && pattern.charAt(i) != '?') {
                return false;
            }
        }
        return true;
    }
}
