package org.nacre.model.internal;

import org.nacre.model.Instrument;

/** A symbol as its open orders know it. */
public class Listing {
    public final Instrument instrument;
    public final String symbol;

    public Listing(Instrument instrument) {
        this.instrument = instrument;
        this.symbol = instrument.symbol();
    }

    /** Hears of each trade in this symbol as it is made. */
    protected void traded(OpenOrder buy, OpenOrder sell, int quantity, long priceMicros) {}
}
