/** The reader's tests, as a module of their own so that they too run on the module path. */
open module example.test {
    requires example;
    requires org.junit.jupiter.api;
    requires org.nacre.testkit;
    requires net.jqwik.api;
}
