package org.nacre.model;

/** What a pegged order follows (Rule 2614(a)(3)). More may come: give a {@code switch} a default. */
public enum Peg {
    /** The midpoint of the NBBO. */
    MIDPOINT,
    /** The NBBO's own side, a buy the bid, plus an offset. */
    PRIMARY
}
