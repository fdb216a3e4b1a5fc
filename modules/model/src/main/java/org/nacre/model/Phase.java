package org.nacre.model;

/** Where a symbol stands in the trading day (Rules 2600, 2615). More may come: give a {@code switch} a default. */
public enum Phase {
    /** No orders are accepted. */
    CLOSED,
    /** Orders queue for the opening. */
    PRE_OPEN,
    /** Orders trade. */
    CONTINUOUS,
    /** Orders queue for the re-opening. */
    HALTED
}
