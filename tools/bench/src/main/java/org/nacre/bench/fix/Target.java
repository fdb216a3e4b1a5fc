package org.nacre.bench.fix;

import java.io.Closeable;
import java.util.List;

/** A FIX acceptor on loopback that acknowledges each order. */
interface Target extends Closeable {
    int port();

    /** Returns the SenderCompIDs that may log on. */
    List<String> senders();
}
