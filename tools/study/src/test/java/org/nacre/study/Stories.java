package org.nacre.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.nacre.scenario.Player;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.Statement;
import org.nacre.scenario.Step;

final class Stories {
    private Stories() {}

    static Scenario example(String name) {
        return Scenario.read(Path.of(System.getProperty("nacre.root"), "examples", name));
    }

    static String page(Scenario scenario) {
        StringBuilder html = new StringBuilder();
        play(scenario, player -> new Page(player, html::append));
        return html.toString();
    }

    /** Returns the page of the part from a line on. */
    static String part(Scenario scenario, long firstLine) {
        StringBuilder html = new StringBuilder();
        Player player = new Player(scenario);
        Page page = Page.ofPart(
                Page.sourceOf(player), scenario.file(), "from line " + firstLine, Optional.empty(), html::append);
        for (Statement statement : scenario.statements()) {
            Step step = player.play(statement);
            if (statement.line() < firstLine) {
                page.skip(statement);
            } else {
                page.after(step);
            }
        }
        page.end();
        return html.toString();
    }

    static void play(Scenario scenario, Function<Player, Audience> seat) {
        Player player = new Player(scenario);
        Audience audience = seat.apply(player);
        for (Statement statement : scenario.statements()) {
            audience.before(statement);
            audience.after(player.play(statement));
        }
        audience.end();
    }
}
