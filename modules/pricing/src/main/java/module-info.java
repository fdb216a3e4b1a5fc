/** Tick tables, midpoints, half ticks and the Post Only test. */
module org.nacre.pricing {
    requires transitive org.nacre.model;
    requires com.google.common;
    requires static org.jspecify;

    exports org.nacre.pricing;
    exports org.nacre.pricing.internal to
            org.nacre.book,
            org.nacre.risk,
            org.nacre.session,
            org.nacre.engine;
}
