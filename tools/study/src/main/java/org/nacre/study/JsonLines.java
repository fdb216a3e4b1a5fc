package org.nacre.study;

import java.io.PrintWriter;
import org.nacre.model.event.Event;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.Step;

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
        for (Event event : step.events()) {
            print(
                    step,
                    Facts.of(event, scenario.names()::name)
                            .with("reason", event.reason())
                            .with("rule", event.rule().citation())
                            .with("figures", event.explanation().figures())
                            .with("text", event.describe(scenario.names()::quoted)));
        }
        if (withFeed) {
            step.feed().forEach(message -> print(step, Facts.of(message)));
        }
    }

    private void print(Step step, Json facts) {
        out.println(Json.object()
                .with("file", scenario.file())
                .with("line", step.statement().line())
                .with("time", step.time())
                .withAll(facts)
                .text());
    }
}
