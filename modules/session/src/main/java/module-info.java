/** The trading day: the clock, halts, the queue, the opening and routing. It is used through the engine. */
module org.nacre.session {
    requires org.nacre.model;
    requires org.nacre.pricing;
    requires org.slf4j;
    requires com.google.common;
    requires static org.jspecify;

    exports org.nacre.session.internal to
            org.nacre.engine;
}
