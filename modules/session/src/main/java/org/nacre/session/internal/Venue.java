package org.nacre.session.internal;

import org.nacre.model.Rulebook;
import org.nacre.model.internal.Ledger;
import org.nacre.model.internal.Listing;
import org.nacre.model.internal.Matching;
import org.nacre.model.internal.PriceChecks;

/** What the parts of one symbol's session work with. */
record Venue(Listing listing, Rulebook rulebook, Clock clock, Ledger ledger, Matching book, PriceChecks risk) {
    boolean isOption() {
        return listing.instrument.isOption();
    }
}
