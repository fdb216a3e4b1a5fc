/** The order book: priority, the walk, placing and settling, for equities and options. */
module org.nacre.book {
    requires transitive org.nacre.model;
    requires org.nacre.pricing;
    requires com.google.common;
    requires static org.jspecify;

    exports org.nacre.book;
    exports org.nacre.book.internal to
            org.nacre.engine;
}
