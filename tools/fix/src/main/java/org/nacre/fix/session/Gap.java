package org.nacre.fix.session;

import java.net.ProtocolException;
import java.time.Duration;

/**
 * Watches a gap in a client's sequence numbers. QuickFIX/J asks for the missing messages once, so if one of those is lost
 * too, it would hold all later ones for ever.
 */
final class Gap {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** QuickFIX/J keeps every message that comes ahead of its turn. */
    private static final int MAX_EARLY = 10_000;

    private int early;
    private int highest;
    private int awaited;
    private long since;

    /** A message came ahead of its turn. */
    void early(int sequence) throws ProtocolException {
        if (++early > MAX_EARLY) {
            throw new ProtocolException("more than " + MAX_EARLY + " messages came ahead of their turn");
        }
        highest = Math.max(highest, sequence);
    }

    /** Returns whether to ask again, because the gap is open and this message has been awaited too long. */
    boolean isStalledAt(int expected) {
        long now = System.nanoTime();
        if (expected < awaited || expected > highest) {
            highest = 0;
        }
        boolean waiting = highest > 0 && expected == awaited;
        boolean stalled = waiting && now - since > PATIENCE.toNanos();
        if (!waiting || stalled) {
            since = now;
        }
        awaited = expected;
        return stalled;
    }
}
