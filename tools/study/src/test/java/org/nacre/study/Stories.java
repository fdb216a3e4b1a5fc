package org.nacre.study;

import java.nio.file.Path;
import java.util.function.Function;
import org.nacre.scenario.Player;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.Statement;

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
