package org.nacre.model;

/** How long an order lives (Rule 2614(b)). More may come: give a {@code switch} a default. */
public enum TimeInForce {
    /** Regular Hours Only: until the close. */
    RHO,
    /** Immediate or cancel. */
    IOC,
    /** Fill or kill: an IOC that trades its whole quantity or nothing. */
    FOK
}
