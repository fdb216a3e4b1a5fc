/** The reader's project, whose other files .ci/outside takes from the README and the docs. */
module example {
    requires org.nacre.engine;
    requires org.nacre.scenario;

    exports example;
}
