package org.nacre.model;

/** The minimum price variations of a symbol (Rules 2612, 509). More may come: give a {@code switch} a default. */
public enum Ticks {
    /** Equities: $0.0001 below $1.00, else $0.01. */
    EQUITY,
    /** Options: $0.05 below $3.00, else $0.10. */
    NICKEL,
    /** Options: $0.01 below $3.00, else $0.05. */
    PENNY,
    /** Options: $0.01 at every price. */
    PENNY_ALL
}
