/** A FIX 4.2 exchange simulator that survives a crash. */
@SuppressWarnings("requires-automatic") // QuickFIX/J has no module descriptor.
module org.nacre.fix {
    requires com.google.common;
    requires java.xml;
    requires org.nacre.engine;
    requires org.nacre.scenario;
    requires org.slf4j;
    requires quickfixj.core;
    requires static org.jspecify;

    exports org.nacre.fix to
            org.nacre.cli;
}
