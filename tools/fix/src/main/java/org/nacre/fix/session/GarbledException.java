package org.nacre.fix.session;

import java.net.ProtocolException;

/** Bytes that are no message. FIX has a session ignore them, and ask again once it sees a gap in the numbers. */
final class GarbledException extends ProtocolException {
    private static final long serialVersionUID = 1;

    GarbledException(String why) {
        super(why);
    }

    /** A client can send a great many of these. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
