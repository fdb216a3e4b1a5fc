package org.nacre.fix.session;

import java.time.Duration;

/**
 * How every client is treated.
 *
 * @param rate the most messages a second that are taken from one port
 * @param patience how long a client has to log on, and may go without reading what waits for it
 * @param plain whether to speak only standard FIX 4.2, and to hold clients to all of its session rules
 */
public record Policy(int rate, Duration patience, boolean plain) {}
