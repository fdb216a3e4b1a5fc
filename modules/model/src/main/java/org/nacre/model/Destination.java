package org.nacre.model;

/** Where shares are routed (Rule 2617(b)). More may come: give a {@code switch} a default. */
public enum Destination {
    /** The away quote, as an IOC. */
    IOC,
    /** The primary market's opening auction. */
    OPENING,
    /** The primary market's auction after a regulatory halt. */
    REOPENING,
    /** The primary market's closing auction. */
    CLOSING
}
