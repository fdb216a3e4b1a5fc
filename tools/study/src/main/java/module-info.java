/** Ways to look at a story: told in words, as JSON, as a page to step through, and under two rulebooks. */
module org.nacre.study {
    requires transitive org.nacre.scenario;
    requires com.google.common;
    requires static org.jspecify;

    exports org.nacre.study to
            org.nacre.cli;
}
