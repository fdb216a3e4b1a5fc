package org.nacre.fix.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Cuts a stream into FIX 4.2 messages. It refuses an oversized one from its length, before the body arrives. */
final class Framer {
    /** The longest body, in bytes. */
    static final int MAX_BODY = 8192;

    private static final byte SOH = 1;
    private static final byte[] START = "8=FIX.4.2\u00019=".getBytes(ISO_8859_1);
    private static final int MAX_DIGITS = 9;
    private static final int TRAILER = "10=000\u0001".length();

    private Framer() {}

    /** Takes the next message from the buffer, if all of it is there. */
    static Optional<String> next(ByteBuffer in) throws ProtocolException {
        while (in.hasRemaining() && Character.isWhitespace(in.get(in.position()) & 0xFF)) {
            in.get();
        }
        int start = in.position();
        int at = start;
        for (; at < in.limit() && at - start < START.length; at++) {
            require(in.get(at) == START[at - start], "a message must begin with 8=FIX.4.2 and BodyLength (9)");
        }
        int length = 0;
        for (; at < in.limit() && in.get(at) != SOH; at++) {
            int digit = in.get(at) - '0';
            require(digit >= 0 && digit <= 9 && at - start < START.length + MAX_DIGITS, "BodyLength (9) is no length");
            length = 10 * length + digit;
            require(length <= MAX_BODY, "BodyLength (9) is over " + MAX_BODY);
        }
        int trailer = at + 1 + length;
        if (trailer + TRAILER > in.limit()) {
            return Optional.empty();
        }
        byte[] bytes = new byte[trailer + TRAILER - start];
        in.get(bytes);
        String message = new String(bytes, ISO_8859_1);
        checkTrailer(message, trailer - start);
        return Optional.of(message);
    }

    private static void checkTrailer(String message, int trailer) throws ProtocolException {
        require(
                message.startsWith("\u000110=", trailer - 1) && message.endsWith("\u0001"),
                "BodyLength (9) does not end at CheckSum (10)");
        int sum = 0;
        for (int i = 0; i < trailer; i++) {
            sum += message.charAt(i);
        }
        String expected = Integer.toString(1000 + (sum & 0xFF));
        require(message.regionMatches(trailer + "10=".length(), expected, 1, 3), "CheckSum (10) is wrong");
    }

    private static void require(boolean holds, String otherwise) throws ProtocolException {
        if (!holds) {
            throw new ProtocolException(otherwise);
        }
    }
}
