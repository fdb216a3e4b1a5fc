package org.nacre.scenario;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.nacre.model.event.Event;
import org.nacre.model.feed.FeedMessage;

/**
 * What came of one statement.
 *
 * @param statement the statement
 * @param time the clock after it
 * @param events what the members were told
 * @param feed what the public was told; the first step has the start of the day too
 * @param failure for an expectation that did not hold, what was expected and what happened
 */
public record Step(
        Statement statement, LocalTime time, List<Event> events, List<FeedMessage> feed, Optional<String> failure) {}
