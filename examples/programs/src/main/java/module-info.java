/** Small programs that use the library as a user would. */
module org.nacre.examples {
    requires org.nacre.engine;
    requires static org.jspecify;
}
