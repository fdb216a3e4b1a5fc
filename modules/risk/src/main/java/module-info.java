/** Limit Order Price Protection, the Trading Collar and member limits. */
module org.nacre.risk {
    requires transitive org.nacre.model;
    requires org.nacre.pricing;
    requires com.google.common;
    requires static org.jspecify;

    exports org.nacre.risk;
    exports org.nacre.risk.internal to
            org.nacre.engine;
    exports org.nacre.risk.internal.entry to
            org.nacre.engine;
}
