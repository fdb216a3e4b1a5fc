package org.nacre.bench.cluster;

/** A client that sends requests, each of which gets one answer, in order. */
interface Load extends AutoCloseable {
    /** Sends the next request if that can be done now, and returns whether it did. */
    boolean send();

    /** Returns how many answers have come since the last call. */
    int poll();

    @Override
    void close();
}
