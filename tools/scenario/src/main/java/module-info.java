/** The scenario language. Users get a journal, commands as text and events as JSON; the rest serves Nacre's own tools. */
module org.nacre.scenario {
    requires transitive org.nacre.engine;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires org.slf4j;
    requires static org.jspecify;

    exports org.nacre.scenario.journal;
    exports org.nacre.scenario to
            org.nacre.testkit,
            org.nacre.study,
            org.nacre.replay,
            org.nacre.fix,
            org.nacre.cli;
    exports org.nacre.scenario.io to
            org.nacre.testkit,
            org.nacre.study,
            org.nacre.replay,
            org.nacre.fix,
            org.nacre.cli;
}
