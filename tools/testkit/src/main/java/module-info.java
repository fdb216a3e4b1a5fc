/**
 * Generated trading days, checkers of the invariants, scenarios as tests, makers of events, and a comparison with a book of
 * your own. Only the generators need jqwik, and only the scenario tests need JUnit Jupiter.
 */
module org.nacre.testkit {
    requires transitive org.nacre.engine;
    requires static transitive net.jqwik.api;
    requires com.google.common;
    requires org.nacre.scenario;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;
    requires static org.junit.jupiter.api;

    exports org.nacre.testkit;
    exports org.nacre.testkit.book;
    exports org.nacre.testkit.play to
            org.nacre.cli;
    exports org.nacre.testkit.soak to
            org.nacre.cli;
}
