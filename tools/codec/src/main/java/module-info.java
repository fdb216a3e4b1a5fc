/** Commands, events and feed messages as bytes, in Simple Binary Encoding. */
@SuppressWarnings("requires-automatic") // Agrona has no module descriptor.
module org.nacre.codec {
    requires transitive org.nacre.model;
    requires org.agrona;
    requires static org.jspecify;

    exports org.nacre.codec;
    exports org.nacre.codec.internal to
            org.nacre.cluster;
}
