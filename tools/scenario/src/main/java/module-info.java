/** The scenario language, and the reading and writing of files that all the tools share. */
module org.nacre.scenario {
    requires transitive org.nacre.engine;
    requires com.google.common;
    requires static org.jspecify;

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
