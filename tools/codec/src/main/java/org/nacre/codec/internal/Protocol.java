package org.nacre.codec.internal;

import java.util.List;
import java.util.Optional;
import org.nacre.model.event.Event;

/** A message between a cluster and a client. The schema describes each field. */
public sealed interface Protocol {
    /** A client names itself, and says where its replies are to go on. */
    record Hello(String client, long received) implements Protocol {
        /** In place of an index: go on from what the client last reported as read. */
        public static final long AS_LAST_READ = -1;
    }

    /** The cluster says how far it has come with that client. */
    record Welcome(long applied, long received, long last) implements Protocol {}

    /** A numbered command. It stays in bytes, so that one that cannot be decoded is refused under its number. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Submit(long number, long previous, long read, byte[] command) implements Protocol {}

    /** The cluster need not keep the replies up to this one. */
    record Acknowledge(long read) implements Protocol {}

    /** What one command did, as far as it concerns one client. */
    record Reply(long index, long number, boolean more, List<Event> events, Optional<String> refusal)
            implements Protocol {}

    /** The client leaves, for now or for good. */
    record Goodbye(long read, boolean forget) implements Protocol {}

    /** A message could not be used. */
    record Complaint(boolean fatal, String cause) implements Protocol {}

    /** Asks one member for its {@link Status}. */
    record StatusRequest() implements Protocol {}

    /** How one member stands. */
    record Status(boolean leader, long founded, long position, String stateHash) implements Protocol {}
}
