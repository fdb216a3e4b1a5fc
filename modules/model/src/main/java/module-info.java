/** Values: prices, orders, instructions, commands, events, views and the public feed. */
@SuppressWarnings("requires-automatic") // The Immutables annotations are needed only to compile this module.
module org.nacre.model {
    requires com.google.common;
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports org.nacre.model;
    exports org.nacre.model.command;
    exports org.nacre.model.event;
    exports org.nacre.model.feed;
    exports org.nacre.model.view;
    exports org.nacre.model.internal to
            org.nacre.pricing,
            org.nacre.book,
            org.nacre.risk,
            org.nacre.session,
            org.nacre.engine,
            org.nacre.codec;
    exports org.nacre.model.internal.check to
            org.nacre.pricing,
            org.nacre.book,
            org.nacre.risk,
            org.nacre.session,
            org.nacre.engine,
            org.nacre.codec;
    exports org.nacre.model.event.internal to
            org.nacre.testkit,
            org.nacre.book,
            org.nacre.risk,
            org.nacre.session,
            org.nacre.engine,
            org.nacre.codec;
    exports org.nacre.model.feed.internal to
            org.nacre.testkit,
            org.nacre.book,
            org.nacre.risk,
            org.nacre.session,
            org.nacre.engine,
            org.nacre.codec;
    exports org.nacre.model.view.internal to
            org.nacre.book,
            org.nacre.risk,
            org.nacre.session,
            org.nacre.engine;
}
