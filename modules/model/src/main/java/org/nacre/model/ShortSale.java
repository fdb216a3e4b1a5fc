package org.nacre.model;

/** How a sell is marked under Regulation SHO. */
public enum ShortSale {
    /** Short: held by the price test while that is on. */
    SHORT,
    /** Short exempt: never held. */
    EXEMPT
}
