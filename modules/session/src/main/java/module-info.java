/** The trading day: the clock, halts, the queue, the opening and routing. */
module org.nacre.session {
    requires transitive org.nacre.model;
    requires org.nacre.pricing;
    requires com.google.common;
    requires static org.jspecify;

    exports org.nacre.session;
    exports org.nacre.session.internal to
            org.nacre.engine;
}
