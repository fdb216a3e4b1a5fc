/** The command line. */
module org.nacre.cli {
    requires com.google.common;
    requires info.picocli;
    requires java.compiler;
    requires jdk.unsupported;
    requires org.nacre.cluster;
    requires org.nacre.fix;
    requires org.nacre.replay;
    requires org.nacre.scenario;
    requires org.nacre.study;
    requires org.nacre.testkit;
    requires static org.jspecify;

    opens org.nacre.cli to
            info.picocli;
}
