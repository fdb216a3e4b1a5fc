/** The engine replicated on Aeron Cluster, and a client that spreads symbols over clusters. */
@SuppressWarnings("requires-automatic") // Aeron and Agrona have no module descriptors.
module org.nacre.cluster {
    requires transitive org.nacre.model;
    requires com.google.common;
    requires io.aeron.archive;
    requires io.aeron.client;
    requires io.aeron.cluster;
    requires io.aeron.driver;
    requires org.agrona;
    requires org.nacre.codec;
    requires org.nacre.engine;
    requires static org.jspecify;

    exports org.nacre.cluster;
    exports org.nacre.cluster.internal to
            org.nacre.cli;
}
