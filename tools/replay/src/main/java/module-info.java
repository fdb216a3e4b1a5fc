/** Plays recorded order flow through the engine. */
module org.nacre.replay {
    requires transitive org.nacre.model;
    requires org.nacre.engine;
    requires org.nacre.pricing;
    requires org.nacre.scenario;
    requires com.google.common;
    requires de.siegmar.fastcsv;
    requires static org.jspecify;

    exports org.nacre.replay to
            org.nacre.cli;
    exports org.nacre.replay.flow to
            org.nacre.bench;
}
