package org.nacre.study;

import java.io.PrintWriter;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.Step;
import org.nacre.scenario.journal.EventJson;

/** Prints a story as one JSON object a line, for each event and, if asked, each feed message. */
public final class JsonLines implements Audience {
    private final Scenario scenario;
    private final PrintWriter out;
    private final boolean withFeed;

    /** Prints this scenario's steps. */
    public JsonLines(Scenario scenario, PrintWriter out, boolean withFeed) {
        this.scenario = scenario;
        this.out = out;
        this.withFeed = withFeed;
    }

    @Override
    public void after(Step step) {
        EventJson json = EventJson.withNames(scenario.names()::name)
                .at(scenario.file(), step.statement().line(), step.time());
        step.events().forEach(event -> out.println(json.of(event)));
        if (withFeed) {
            step.feed().forEach(message -> out.println(json.of(message)));
        }
    }
}
