/** The front door: commands in, events out. */
module org.nacre.engine {
    requires transitive org.nacre.model;
    requires transitive org.nacre.pricing;
    requires transitive org.nacre.book;
    requires transitive org.nacre.risk;
    requires transitive org.nacre.session;
    requires org.slf4j;
    requires com.google.common;
    requires static org.jspecify;

    exports org.nacre.engine;
}
