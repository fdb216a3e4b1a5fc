/** Generators of trading days and checkers of the invariants. Only the generators need jqwik. */
module org.nacre.testkit {
    requires transitive org.nacre.engine;
    requires static transitive net.jqwik.api;
    requires com.google.common;
    requires org.nacre.scenario;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports org.nacre.testkit;
    exports org.nacre.testkit.soak to
            org.nacre.cli;
}
