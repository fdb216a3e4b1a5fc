package org.nacre.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nacre.fix.Journals;
import org.nacre.scenario.Player;
import org.nacre.scenario.Scenario;
import org.nacre.scenario.Statement;
import org.nacre.scenario.Step;
import org.nacre.scenario.io.Text;
import org.nacre.study.Audience;
import org.nacre.testkit.play.InvariantWatch;

/** One playing of one scenario, which collects the expectations and invariants that did not hold. */
final class Playthrough {
    private final InvariantWatch watch;
    private final Player player;
    private final List<String> failures = new ArrayList<>();

    Playthrough(Scenario scenario) {
        watch = new InvariantWatch(scenario.names()::quoted);
        player = new Player(scenario, watch);
    }

    Player player() {
        return player;
    }

    /** Returns each failure, with its file and line. */
    List<String> play(List<Audience> audience, boolean restoreEachStep) {
        boolean journal = Journals.isHeading(player.scenario().remarks().getOrDefault(1L, ""));
        long line = 1;
        for (Statement statement : player.scenario().statements()) {
            line = statement.line();
            for (Statement played : journal ? Journals.playable(statement, player.engine()) : List.of(statement)) {
                audience.forEach(each -> each.before(played));
                Step step = player.play(played);
                if (restoreEachStep) {
                    player.restore();
                }
                audience.forEach(each -> each.after(step));
                note(line, watch.takeBreach());
                note(line, step.failure());
            }
        }
        watch.finish(player.engine());
        note(line, watch.takeBreach());
        audience.forEach(Audience::end);
        return failures;
    }

    private void note(long line, Optional<String> failure) {
        failure.ifPresent(text -> failures.add(Text.printable(player.scenario().file() + ":" + line + ": " + text)));
    }
}
