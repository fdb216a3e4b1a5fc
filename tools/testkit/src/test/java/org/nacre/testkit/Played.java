package org.nacre.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.nacre.engine.Engine;
import org.nacre.model.command.Command;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;
import org.nacre.testkit.day.Day;

/** What an engine made of some commands. */
record Played(Engine engine, List<Event> events, List<FeedMessage> feed) {
    static Played of(TradingDay day, List<Command> commands) {
        List<Event> events = new ArrayList<>();
        List<FeedMessage> feed = new ArrayList<>();
        Engine engine = day.engine().onEvent(events::add).onFeed(feed::add).build();
        commands.forEach(engine::submit);
        return new Played(engine, events, feed);
    }

    static Played of(TradingDay day) {
        return of(day, day.commands());
    }

    /** The day's commands that pass the filter, less those that made sense only after the others. */
    static List<Command> only(TradingDay day, Predicate<Command> filter) {
        List<Command> kept = day.commands().stream().filter(filter).toList();
        return new Day(day.day().setUp(), kept).playable().commands();
    }
}
